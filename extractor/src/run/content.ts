// What importing a file gives: a module to take apart, or a value to load.
import { posix } from 'node:path';
import { isInstalled, relativePath, toPosix } from '../paths.ts';
import type { TReadModule } from '../read/files.ts';
import { hasScript } from '../read/script.ts';
import type { TBundler } from '../types.ts';
import { isCssModule, isStylesheet, refuse, requireFile, toNamespace } from './foreign.ts';
import type { TGraph, TNode } from './graph.ts';

export interface TReader extends Pick<TGraph, 'assets' | 'lower'> {
  bundler: TBundler;
  read: TReadModule;
  /** Reads a file, and notes that the result depends on it. */
  textOf(file: string): string | undefined;
}

/** What CommonJS reads cannot be watched, so its text has to tell. Most packages name some global to no effect. */
const APP_READS = /\b(window|self|document|location|navigator|globalThis|process|Date|Math\.random)\b/;
const PACKAGE_READS = /(?<=typeof )(window|document)\b|(?<![\w.])(Date\.now|Math\.random)(?=\()/;

export async function contentOf(id: string, reader: TReader): Promise<Partial<TNode>> {
  const { bundler, read, textOf, lower, assets } = reader;
  const [file, query] = id.split(/\?(?![^?]*\/)/) as [string, string?];
  const name = posix.basename(file);
  if (isStylesheet(id)) return { load: () => ({}), caveat: `The stylesheet ${name} has no exports yet` };
  if (isCssModule(id))
    return { load: refuse(`The names in ${name} are not known yet. Use that CSS module in a component`) };
  if ((!query || /^(url|no-inline|url&no-inline)$/.test(query)) && bundler.isAsset?.(id)) {
    // From the root, because the URL goes into a hash that must not depend on where the project is.
    const url = `/${relativePath(toPosix(bundler.root), file)}`;
    assets.set(url, file);
    return { load: () => ({ default: url }) };
  }
  const inlined = query ? await bundler.inline?.(id) : undefined;
  if (inlined) {
    for (const source of inlined.sources) textOf(toPosix(source));
    return { load: () => ({ default: inlined.text }) };
  }
  const isText = query === 'raw' || (query === 'inline' && file.endsWith('.css'));
  const isReadable = isText || (!query && (hasScript(file) || file.endsWith('.json')));
  const text = isReadable ? textOf(file) : undefined;
  if (text === undefined) return { load: refuse(`Only the bundler can load ${posix.basename(id)}`) };
  if (isText) return { load: () => ({ default: text }) };
  if (file.endsWith('.json')) return { load: () => toNamespace(JSON.parse(text.replace(/^\uFEFF/, ''))) };
  try {
    const module = read(file, text);
    if (module) return { module: await lower(module) };
  } catch (error) {
    return {
      load() {
        throw error;
      },
    };
  }
  const global = (isInstalled(file) ? PACKAGE_READS : APP_READS).exec(text)?.[0];
  return {
    load: () => requireFile(file, textOf),
    caveat: global ? `${name} is CommonJS and reads ${global}` : undefined,
  };
}
