// What the extractor must know of a Vite app.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { relativeRequest, type TBundler } from 'effcss-extractor';
import type { ResolvedConfig } from 'vite';
import { CSS_SUFFIX, LIBRARY_THEME } from './css-file.ts';
import { lowerDecorators } from './syntax/decorators.ts';
import { expandGlobs } from './syntax/globs.ts';
import { inline } from './syntax/inline.ts';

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

/** A library's development server shows it as an app would. */
export const isLibrary = ({ command, build }: Pick<ResolvedConfig, 'command' | 'build'>): boolean =>
  command === 'build' && !!build.lib;

export const bundlerOf = (config: ResolvedConfig): TBundler => ({
  root: config.root,
  define: defineOf(config),
  isLibrary: isLibrary(config),
  isAsset: (id) => /\?url(&|$)/.test(id) || config.assetsInclude(id),
  publicUrl(request) {
    const url = request.replace(/\?url$/, '');
    if (!config.publicDir || !url.startsWith('/')) return undefined;
    if (!statSync(join(config.publicDir, url), { throwIfNoEntry: false })?.isFile()) return undefined;
    // A relative base counts from each CSS file, which Vite sees to.
    return config.base.startsWith('.') ? url : config.base + url.slice(1);
  },
  async lower(file, source, resolve) {
    const expanded = await expandGlobs(file, source, config.root, resolve);
    const code = (await lowerDecorators(file, expanded?.code ?? source)) ?? expanded?.code;
    return code === undefined ? undefined : { code, listings: expanded?.listings ?? [] };
  },
  inline: (id) => inline(id, config),
  // A library's `external` option may take every request that is not relative.
  cssRequest: (file, importer) => (isLibrary(config) ? relativeRequest(file, importer) : file) + CSS_SUFFIX,
  themeRequest: () => (isLibrary(config) ? `./${LIBRARY_THEME}.js` : 'effcss:theme'),
});
