import { browserProjects } from 'effcss-tooling/vitest';
import { defineConfig } from 'vitest/config';

import { cutStreamPlugin, openStream, sendUpTo } from './test/support/cut-stream.ts';
import { loadBootstrap, renderShop } from './test/support/node-commands.ts';

const BROWSER_TESTS = '{src,test}/**/*.browser.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['{src,test}/**/*.test.ts'],
          exclude: [BROWSER_TESTS],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['{src,test}/**/*.test-d.ts'],
            tsconfig: 'tsconfig.types.json',
          },
        },
      },
      ...(await browserProjects(() => ({
        plugins: [cutStreamPlugin()],
        test: { include: [BROWSER_TESTS], browser: { commands: { loadBootstrap, openStream, renderShop, sendUpTo } } },
      }))),
    ],
  },
});
