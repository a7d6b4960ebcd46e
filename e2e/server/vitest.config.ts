import { defineConfig } from 'vitest/config';

// The corners of the integrations that the example apps do not reach. The apps themselves are tested in `e2e/apps`.
export default defineConfig({
  resolve: { alias: { '$app/server': `${import.meta.dirname}/support/app-server.ts` } },
  test: { testTimeout: 120_000, fileParallelism: false },
});
