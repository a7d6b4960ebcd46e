// Readies extracted CSS for the rules that an app has written for its own CSS files.
import { fail } from '@effcss/core/internal/build';
import type { TLoaderContext } from './loader-context.ts';

const CSS_LOADER = /[\\/]css-loader[\\/]/;
const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const URL_CALL = String.raw`url\(\s*(?:${STRING}|(?:\\.|[^)\\])*)\s*\)`;
const TOKENS = new RegExp(String.raw`${URL_CALL}|${STRING}|image-set\(|[()]`, 'gi');
const FROM_ROOT = /^(url\(\s*)?["']?\/(?!\/)/i;

/** A URL that starts with `/` is the server's to answer. Unmarked, the bundler would look for a file there. */
export function markPublicUrls(css: string): string {
  const open: string[] = [];
  return css.replace(TOKENS, (token) => {
    if (token === ')') open.pop();
    else if (token.endsWith('(')) open.push(token);
    const isUrl = token.endsWith(')') || open.at(-1)?.toLowerCase() === 'image-set(';
    return isUrl && FROM_ROOT.test(token) ? `/* webpackIgnore: true */${token}` : token;
  });
}

/** False when the CSS would be parsed as JavaScript, or end up as a value that nothing reads. */
function reachesPage({ _module: module, loaders, loaderIndex }: TLoaderContext): boolean {
  if (!module || module.type.startsWith('css')) return true;
  // Loaders such as style-loader ask for the CSS again, with the loaders that come after them.
  if (module.rawRequest.includes('!=!!!')) return true;
  return !module.type.startsWith('asset') && loaderIndex > 0 && !CSS_LOADER.test(loaders[0]!.path);
}

/** An app may take all its CSS for CSS modules, which would rename our classes. */
function switchOffCssModules({ loaders, _module: module, _compiler: compiler }: TLoaderContext): void {
  const index = loaders.findIndex(({ path }) => CSS_LOADER.test(path));
  if (index < 0 || !module || !compiler) return;
  const options = { ...optionsOf(loaders[index]!.options), modules: false };
  if ('rspack' in compiler) loaders[index]!.options = options;
  else module.loaders = module.loaders.with(index, { ...module.loaders[index]!, options });
}

export function prepareForPipeline(context: TLoaderContext, css: string): string {
  if (!reachesPage(context)) {
    // A server needs only the names.
    if (!context.getOptions().isForBrowser) return '';
    fail(
      `No rule puts ${context._module?.matchResource} on the page. Add one for the .css files in that folder to module.rules: css-loader with mini-css-extract-plugin or style-loader, or { test: /\\.css$/, type: 'css/auto' }, which in webpack needs experiments.css.`,
    );
  }
  switchOffCssModules(context);
  return markPublicUrls(css);
}

function optionsOf(given: unknown): object | undefined {
  if (typeof given !== 'string') return given as object | undefined;
  return given.startsWith('{') ? JSON.parse(given) : Object.fromEntries(new URLSearchParams(given));
}
