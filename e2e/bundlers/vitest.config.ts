import { defineConfig } from 'vitest/config';
import { bundlersInUse } from './support/drivers.ts';

export default defineConfig({
  test: {
    globalSetup: './support/global-setup.ts',
    maxWorkers: 2,
    projects: bundlersInUse().map((bundler) => ({
      test: {
        name: bundler,
        include: ['*.test.ts'],
        provide: { bundler },
        testTimeout: 600_000,
        hookTimeout: 600_000,
        expect: { poll: { timeout: 60_000, interval: 100 } },
      },
    })),
  },
});
