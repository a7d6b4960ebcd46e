// vanilla-extract's plugin takes every `*.css.ts` file, has no option to leave some out, and fails on a maker.
import { readFileSync } from 'node:fs';
import type { TResolve } from 'effcss-extractor';
import type { Plugin, Rolldown } from 'vite';
import type { TAppOf } from './app.ts';

type TTransform = (this: Rolldown.PluginContext, code: string, id: string, ...more: unknown[]) => unknown;

const THEIR_PLUGIN = /^(vite-plugin-)?vanilla-extract$/;
const THEIR_FILE = /\.css\.[cm]?[jt]sx?$/;
const REQUEST = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** True when `file` imports vanilla-extract, at any depth. */
async function usesTheirs(file: string, resolve: TResolve, seen = new Set<string>()): Promise<boolean> {
  if (seen.has(file) || !/\.[cm]?[jt]sx?$/.test(file)) return false;
  seen.add(file);
  for (const [, request = ''] of readFileSync(file, 'utf8').matchAll(REQUEST)) {
    if (request.startsWith('@vanilla-extract/')) return true;
    const other = request.startsWith('@effcss/') ? undefined : await resolve(request, file).catch(() => undefined);
    if (other && (await usesTheirs(other, resolve, seen).catch(() => false))) return true;
  }
  return false;
}

export function vanillaExtractPlugin(appOf: TAppOf): Plugin {
  const guarded = new WeakSet<Plugin>();

  const guard = (transform: TTransform): TTransform =>
    async function (code, id, ...more) {
      const file = id.split('?')[0]!;
      if (THEIR_FILE.test(file)) {
        const app = appOf(this.environment.getTopLevelConfig());
        // A file that we have extracted may reach theirs through an index whose other exports it never ran.
        const isExtracted = code.includes('__effcss_extractedMaker(');
        const resolve = app.resolverFor(file);
        if (isExtracted || !(await usesTheirs(file, resolve).catch(() => true))) return undefined;
      }
      return transform.call(this, code, id, ...more);
    };

  return {
    name: 'effcss:vanilla-extract',
    configResolved({ plugins }) {
      for (const plugin of plugins) {
        const { name, transform } = plugin;
        if (!THEIR_PLUGIN.test(name) || !transform || guarded.has(plugin)) continue;
        const hook = typeof transform === 'function' ? { handler: transform } : transform;
        guarded.add(Object.assign(plugin, { transform: { ...hook, handler: guard(hook.handler as TTransform) } }));
      }
    },
  };
}
