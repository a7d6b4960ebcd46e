import { fileURLToPath } from 'node:url';
import { CORE_ENTRIES, coreModule, toSettings } from 'effcss-extractor';
import type { Plugin } from 'esbuild';

const namespace = 'effcss';

/** Puts before the core what every build plugin does for a browser, with no option set. */
export const coreModules: Plugin = {
  name: 'core-modules',
  setup(build) {
    build.onResolve({ filter: /^@effcss\// }, ({ path }) => {
      const name = path.slice('@effcss/'.length);
      return name === 'setup' || CORE_ENTRIES.includes(name) ? { path: name, namespace } : undefined;
    });
    build.onLoad({ filter: /^/, namespace }, ({ path }) => ({
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      contents: coreModule(path, {
        ...toSettings({}, 'The benchmark'),
        isLibrary: false,
        isForBrowser: true,
        setupRequest: '@effcss/setup',
        themeCssRequest: '',
        fileRequest: (file) => file,
      }),
    }));
  },
};
