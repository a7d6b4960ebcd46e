// What the extractor must know of a Vite app.
import type { TBundler } from 'effcss-extractor';
import type { ResolvedConfig } from 'vite';
import { CSS_SUFFIX } from './css-file.ts';

function defineOf({ define = {}, env, isProduction }: ResolvedConfig): Record<string, string> {
  return Object.fromEntries([
    ['process.env.NODE_ENV', JSON.stringify(isProduction ? 'production' : 'development')],
    ...Object.entries(env).map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]),
    ...Object.entries(define).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : `${JSON.stringify(value)}`,
    ]),
  ]) as Record<string, string>;
}

export const bundlerOf = (config: ResolvedConfig): TBundler => ({
  root: config.root,
  define: defineOf(config),
  isLibrary: !!config.build.lib,
  isAsset: (id) => id.endsWith('?url') || config.assetsInclude(id),
  cssRequest: (file) => file + CSS_SUFFIX,
  themeRequest: () => 'effcss:theme',
});
