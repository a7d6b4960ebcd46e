// What generated modules import. Each request leads to a real file, and its query tells the loader what to answer.
import nodePath from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const LOADER: string = fileURLToPath(new URL('../dist/loader.js', import.meta.url));
export const STAND_IN: string = fileURLToPath(new URL('../modules/stand-in.js', import.meta.url));

/** Asks for a file's CSS, or of the stand-in for the theme's. Next knows CSS by this ending. */
export const CSS_QUERY = '?effcss.css';
/** Asks for a CSS module that only imports the CSS. */
export const WRAPPER_QUERY = '?effcss.module.css';
/** Comes before the name of a module that the stand-in becomes. */
export const MODULE_QUERY = '?effcss=';

/** Keeps webpack and Rspack from reading a query, a fragment or a loader into a path. */
export const escapePath = (path: string, escape = '\0'): string => path.replace(/[!#?]/g, `${escape}$&`);

/** Rspack gives paths back with a zero-width space for an escape. */
// oxlint-disable-next-line no-control-regex
export const unescapePath = (path: string): string => path.replace(/[\x00\u200b](?=[!#?])/g, '');

/** From an entry of the core to its twin in the build that has a file for each module. */
export const toSingleModule = (file: string): string => file.replace(/.*[\\/]dist([\\/])/, '$&modules$1');

/** Relative, so that caches and hashes do not depend on where the project is. */
export function requestFor(file: string, importer: string, path = nodePath): string {
  const relative = path.relative(path.dirname(importer), file);
  // A file on another drive has no relative path.
  if (path.isAbsolute(relative)) return relative;
  const request = relative.split(path.sep).join('/');
  return request.startsWith('../') ? request : `./${request}`;
}

/** A request for CSS: the name that it has assumed, the loaders that it names, and its path. */
// oxlint-disable-next-line no-control-regex
const CSS_REQUEST = /^(?:(.*)!=!)?(!!.*(?<!\x00)!)?(.*)\?effcss\.css$/;

export interface TCssNaming {
  /** Gives the path that the CSS of a file seems to have, before its ending. */
  nameOf: (file: string) => string;
  isRspack: boolean;
}

/** Makes the app's rules take a request for CSS, and so the issuer of its `url()`s, for a CSS file. */
export function asCssFile(request: string, folder: string, { nameOf, isRspack }: TCssNaming, path = nodePath): string {
  const [, assumed, loaders, written] = CSS_REQUEST.exec(request) ?? [];
  if (!written || assumed?.includes('.effcss.css')) return request;
  const relative = unescapePath(written);
  const file = path.resolve(folder, relative);
  // The name need not exist, and not even an escaped `!` can be in it.
  const name = escapePath(nameOf(file).replaceAll('!', '_'), isRspack ? '\u200b' : '\0') + '.effcss.css';
  // Loaders such as style-loader ask for the CSS again, with the loaders that come after them.
  if (loaders) return `${name}.webpack[javascript/auto]!=!${loaders}${written}${CSS_QUERY}`;
  // Only the newest webpack has an escape for `!`.
  const url = relative.includes('!') && pathToFileURL(file, { windows: path.sep === '\\' }).href.replaceAll('!', '%21');
  return `${name}!=!${url || escapePath(relative)}${CSS_QUERY}`;
}
