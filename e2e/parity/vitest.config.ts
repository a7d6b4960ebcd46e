import { browserProjects } from 'effcss-tooling/vitest';
import { defineConfig } from 'vitest/config';
import { bundleRecipeClient, renderInstance, renderRecipe } from './support/recipe-commands.ts';
import { renderMuiPage, renderShop, streamShop } from './support/node-commands.ts';

const BROWSER_TESTS = '*.browser.test.{ts,tsx}';

// Found late, a dependency would make Vite reload the page in the middle of a test.
const optimizeDeps = { entries: [BROWSER_TESTS], include: ['react/jsx-runtime', 'react/jsx-dev-runtime'] };

const [react18] = await browserProjects(
  () => ({
    cacheDir: 'node_modules/.vite/react-18',
    optimizeDeps,
    resolve: {
      alias: {
        'react-dom': import.meta.dirname + '/node_modules/react-dom-18',
        react: import.meta.dirname + '/node_modules/react-18',
      },
    },
    test: { include: ['{emotion,tss,css-prop,global}.browser.test.{ts,tsx}'], env: { REACT_MAJOR: '18' } },
  }),
  'react-18-',
);

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['*.test.ts'],
          exclude: [BROWSER_TESTS],
          testTimeout: 120_000,
          execArgv: ['--expose-gc'],
        },
      },
      ...(await browserProjects(() => ({
        optimizeDeps,
        test: {
          include: [BROWSER_TESTS],
          browser: {
            commands: { renderMuiPage, bundleRecipeClient, renderInstance, renderRecipe, renderShop, streamShop },
          },
        },
      }))),
      react18!,
    ],
  },
});
