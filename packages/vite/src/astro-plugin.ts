// In Astro, gives each request a provider. Only an integration can add a middleware by Astro's API, so this wraps the
// module that holds all of an app's, and the plugin stays the only thing to set up.
import { AsyncLocalStorage } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';
import { followRequests } from '@effcss/core/internal/server';
import { normalizePath, type Plugin, type ResolvedConfig } from 'vite';

const MIDDLEWARE = 'virtual:astro:middleware';
const WRAPPER = '\0effcss-astro-middleware';

const wrapperModule = (): string => `
import { onRequest as inner } from '${MIDDLEWARE}';
import { withStyles } from ${JSON.stringify(normalizePath(fileURLToPath(new URL('astro-middleware.js', import.meta.url))))};
export const onRequest = withStyles(inner);`;

const isAstro = ({ plugins }: ResolvedConfig): boolean => plugins.some(({ name }) => name === 'astro:build');

export function astroPlugin(): Plugin {
  return {
    name: 'effcss:astro',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'server',
    configResolved(config) {
      // Pages load ahead of the middleware, and their modules must not be told to add this plugin.
      if (isAstro(config)) followRequests(() => new AsyncLocalStorage());
    },
    async buildStart() {
      const { environment } = this;
      if (environment.name !== 'ssr' || !isAstro(environment.getTopLevelConfig())) return;
      if (await this.resolve(MIDDLEWARE, WRAPPER)) return;
      this.error(
        '@effcss/vite cannot reach the middleware of this version of Astro, so pages would lack the CSS that is made at run time. Use Astro 7, or update @effcss/vite.',
      );
    },
    resolveId: {
      filter: { id: new RegExp(`^${MIDDLEWARE}$`) },
      // As an entry it is for an edge function, which renders nothing.
      handler: (_, importer, { isEntry }) => (isEntry || importer === WRAPPER ? undefined : WRAPPER),
    },
    load: { filter: { id: new RegExp(`^${WRAPPER}$`) }, handler: wrapperModule },
  };
}
