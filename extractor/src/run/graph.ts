// The modules that one extraction comes to, and where each of their exports is declared.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import * as core from '@effcss/core';
import * as internal from '@effcss/core/internal';
import { isInstalled, relativePath, toPosix } from '../paths.ts';
import { Failure, placeAt } from '../problems.ts';
import { readText, type TReadModule } from '../read/files.ts';
import { hasScript } from '../read/script.ts';
import type { TImport, TModule } from '../read/types.ts';
import { writersOf } from '../read/writers.ts';
import type { TBundler, TListing, TResolve } from '../types.ts';
import { isCssModule, isStylesheet, loadOwn, refuse, requireFile, toNamespace, type TNamespace } from './foreign.ts';

/** It has either a `module` or `load`. */
export interface TNode {
  id: string;
  module?: TModule;
  load?(): TNamespace;
  /** Why it may give another result at run time, if it may. */
  caveat?: string;
  /** By request. */
  links: Map<string, TNode>;
}

/** A name that `node` declares, or with no module one that it exports. `*` is its namespace. */
export interface TOrigin {
  node: TNode;
  name: string;
  /** The modules that passed it on. */
  via: TNode[];
}

export interface TGraph {
  /** The text on disk of each file that was read. */
  sources: Map<string, string | undefined>;
  /** The file behind each URL that an import of an asset gave. */
  assets: Map<string, string>;
  /** The requests that were followed, and whether each was found. */
  requests: Map<string, boolean>;
  listings: TListing[];
  /** `module` without the syntax that only the bundler knows. */
  lower(module: TModule): Promise<TModule>;
  /** The node of the file that is extracted. */
  open(module: TModule): TNode;
  link(from: TNode, request: string): Promise<TNode>;
  canResolve(from: TNode, request: string): Promise<boolean>;
  originOf(node: TNode, name: string): Promise<TOrigin | undefined>;
  exportsOf(node: TNode): Promise<string[]>;
}

export const CORE = '@effcss/core';
export const INTERNAL = '@effcss/core/internal';

/** What CommonJS reads cannot be watched, so its text has to tell. Most packages name some global to no effect. */
const APP_READS = /\b(window|self|document|location|navigator|globalThis|process|Date|Math\.random)\b/;
const PACKAGE_READS = /(?<=typeof )(window|document)\b|(?<![\w.])(Date\.now|Math\.random)(?=\()/;

export function createGraph(bundler: TBundler, read: TReadModule, resolve: TResolve): TGraph {
  const sources: TGraph['sources'] = new Map();
  const assets: TGraph['assets'] = new Map();
  const requests: TGraph['requests'] = new Map();
  const listings: TListing[] = [];
  const nodes = new Map<string, TNode>();

  const textOf = (file: string): string | undefined => sources.set(file, readText(file)).get(file);

  async function lower(module: TModule): Promise<TModule> {
    const lowered = await bundler.lower?.(module.file, module.source, resolve).catch((error: unknown) => {
      throw toFailure(error, module, 0);
    });
    listings.push(...(lowered?.listings ?? []));
    return (lowered && read(module.file, lowered.code)) ?? module;
  }

  async function contentOf(id: string): Promise<Partial<TNode>> {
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

  async function find(from: TNode, request: string): Promise<TNode> {
    const foreign = (load: () => TNamespace, caveat?: string): TNode => ({
      id: request,
      links: new Map(),
      load,
      caveat,
    });
    // The extractor's own copy, whose results it can read.
    if (request === CORE) return foreign(() => core);
    if (request === INTERNAL) return foreign(() => internal);
    if (request.startsWith(`${CORE}/`) || isBuiltin(request)) {
      const namespace = loadOwn(request);
      if (namespace) return foreign(() => namespace, `It uses ${request}, which works at run time`);
    }
    const found = await resolve(request, from.id).catch(() => undefined);
    const url = found ? undefined : bundler.publicUrl?.(request);
    requests.set(request, !!(found ?? url));
    if (url) return foreign(() => ({ default: url }));
    if (!found) return foreign(refuse(`Cannot find module "${request}"`));
    const id = toPosix(found).replace(/\?v=\w+$/, '');
    if (!nodes.has(id)) nodes.set(id, { id, links: new Map(), ...(await contentOf(id)) });
    return nodes.get(id)!;
  }

  async function link(from: TNode, request: string): Promise<TNode> {
    if (!from.links.has(request)) from.links.set(request, await find(from, request));
    return from.links.get(request)!;
  }

  async function originOf(node: TNode, name: string, via: TNode[] = []): Promise<TOrigin | undefined> {
    const { module } = node;
    if (!module || name === '*') return { node, name, via };
    if (via.filter((each) => each === node).length > 1) return undefined;
    const follow = async ({ request, name }: TImport): Promise<TOrigin | undefined> =>
      originOf(await link(node, request), name, [...via, node]);
    const { target } = module.exports.get(name) ?? {};
    if (typeof target === 'object') return follow(target);
    if (target) {
      const imported = module.imports.get(target);
      if (imported && !writersOf(module, target).length) return follow(imported);
      // Or it is a type.
      return imported || module.units.some(({ declares }) => declares.includes(target))
        ? { node, name: target, via }
        : undefined;
    }
    const guesses: TOrigin[] = [];
    for (const { request } of name === 'default' ? [] : module.stars) {
      const origin = await follow({ request, name });
      if (origin?.node.module) return origin;
      if (origin) guesses.push(origin);
    }
    return guesses.find((guess) => (guesses.length === 1 && guess.node.id !== CORE) || hasExport(guess));
  }

  async function exportsOf(node: TNode, seen = new Set<TNode>()): Promise<string[]> {
    if (!node.module) return Object.keys(node.load!());
    const names = new Set(node.module.exports.keys());
    seen.add(node);
    for (const { request, start } of node.module.stars) {
      const other = await link(node, request);
      try {
        for (const name of seen.has(other) ? [] : await exportsOf(other, seen)) if (name !== 'default') names.add(name);
      } catch (error) {
        throw toFailure(error, node.module, start);
      }
    }
    return [...names];
  }

  return {
    sources,
    assets,
    requests,
    listings,
    lower,
    link,
    canResolve: async (from, request) => !!(await resolve(request, from.id).catch(() => undefined)),
    originOf,
    exportsOf,
    open: (module) => nodes.set(module.file, { id: module.file, module, links: new Map() }).get(module.file)!,
  };
}

function hasExport({ node, name }: TOrigin): boolean {
  try {
    return name in node.load!();
  } catch {
    return false;
  }
}

/** What went wrong with the import at `start`, unless it has a place of its own. */
export function toFailure(error: unknown, module: TModule, start: number): Failure {
  if (error instanceof Failure && error.place) return error;
  return new Failure((error as Error).message, placeAt(module, start), error);
}
