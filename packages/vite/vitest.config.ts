import { defineConfig } from 'vitest/config';

/** These build or serve whole apps. */
const SLOW = 'test/{components,dev,frameworks,hooks,kits,neighbours,output}.test.ts';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 240_000,
    fileParallelism: false,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/*.test.ts'], exclude: [SLOW] } },
      { extends: true, test: { name: 'slow', include: [SLOW] } },
    ],
  },
});
