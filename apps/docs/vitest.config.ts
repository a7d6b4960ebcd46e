import { defineConfig } from 'vitest/config';

const SLOW = 'test/{accessibility,demos,home,playground}.test.ts';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'quick', include: ['{src,test}/**/*.test.{ts,tsx}'], exclude: [SLOW] } },
      { extends: true, test: { name: 'slow', include: [SLOW] } },
    ],
  },
});
