// The modules that one extraction comes to.
import { isBuiltin } from 'node:module';
import * as core from '@effcss/core';
import * as internal from '@effcss/core/internal';
import { toPosix } from '../paths.ts';
import { toFailure } from '../problems.ts';
import { readText, type TReadModule } from '../read/files.ts';
import type { TModule } from '../read/types.ts';
import type { TBundler, TListing, TResolve } from '../types.ts';
import { contentOf } from './content.ts';
import { exportsOf, originOf, type TOrigin } from './exports.ts';
import { CORE, INTERNAL, loadOwn, refuse, type TNamespace } from './foreign.ts';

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

  const reader = { bundler, read, textOf, lower, assets };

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
    if (!nodes.has(id)) nodes.set(id, { id, links: new Map(), ...(await contentOf(id, reader)) });
    return nodes.get(id)!;
  }

  async function link(from: TNode, request: string): Promise<TNode> {
    if (!from.links.has(request)) from.links.set(request, await find(from, request));
    return from.links.get(request)!;
  }

  return {
    sources,
    assets,
    requests,
    listings,
    lower,
    link,
    canResolve: async (from, request) => !!(await resolve(request, from.id).catch(() => undefined)),
    originOf: (node, name) => originOf(link, node, name),
    exportsOf: (node) => exportsOf(link, node),
    open: (module) => nodes.set(module.file, { id: module.file, module, links: new Map() }).get(module.file)!,
  };
}
