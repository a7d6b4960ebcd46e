import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['*.test.ts'], globalSetup: 'support/pack-all.ts', testTimeout: 600_000, hookTimeout: 120_000 },
});
