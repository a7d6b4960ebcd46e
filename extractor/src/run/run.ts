// Runs a plan. Every run starts anew, so its result does not depend on the order in which a bundler comes to files.
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { TExtractedCall } from '@effcss/core/internal/build';
import { isInstalled } from '../paths.ts';
import { Failure, type TPlace } from '../problems.ts';
import { DEFINERS } from '../read/calls.ts';
import type { TExpression } from '../read/types.ts';
import { envIn } from './define.ts';
import { isConstant } from './globals.ts';
import { CORE, INTERNAL, type TNamespace } from './foreign.ts';
import type { TNode } from './graph.ts';
import { orderOf, type TPlan } from './plan.ts';
import { HOOKS, sliceOf, type TSlice } from './slice.ts';

export interface TRunOptions {
  define: Record<string, string>;
  /** Those of the root to evaluate. They must give what they would at run time, so they see nothing that varies. */
  expressions?: readonly TExpression[];
  importDynamically?(from: TNode, request: string): Promise<TNamespace>;
}

/** A call of `recipe`, `variable` or the like. */
export interface TDefined {
  definer: string;
  options: unknown;
  value: unknown;
  /** The module that was loading. */
  file: string;
}

export interface TRun {
  /** As they loaded, the root last. */
  nodes: TNode[];
  /** By the index of their expression. */
  results: Map<number, unknown>;
  defined: TDefined[];
  /** What pre-built kits said of their tokens, which holds wherever those are used. */
  announced: TExtractedCall[];
  namespaceOf(node: TNode): TNamespace;
  /** What was thrown, with the innermost place that is in the user's code. */
  explain(error: unknown): Failure;
}

const REASONS: Record<string, string> = { [HOOKS.meta]: 'import.meta', [HOOKS.load]: 'import()' };

/** As `import.meta.resolve`, by Node's rules. */
function urlOf(request: string, file: string): string {
  if (/^[./]|:/.test(request)) return new URL(request, pathToFileURL(file)).href;
  return pathToFileURL(createRequire(file).resolve(request)).href;
}

/** Throws a `Failure`. */
export async function run(
  plan: TPlan,
  root: TNode,
  { define, expressions, importDynamically }: TRunOptions,
): Promise<TRun> {
  const nodes = orderOf(plan, root);
  const results: TRun['results'] = new Map();
  const defined: TDefined[] = [];
  const announced: TExtractedCall[] = [];
  const slices: TSlice[] = [];
  const declared = new Map<TNode, TNamespace>();
  const namespaces = new Map<TNode, TNamespace>();
  let loading = root;
  /** Kept, since the code may catch it. */
  let refusal: Failure | undefined;

  function refuse(reason: string): never {
    throw (refusal ??= new Failure(reason));
  }

  function coreExport(name: string, value: unknown): unknown {
    if (expressions && name.endsWith('Provider')) refuse(`It uses ${name}(), which works at run time`);
    if (name === 'declareTokens') return (...args: unknown[]): number => announced.push({ name, args });
    if (!DEFINERS.includes(name)) return value;
    return (...args: unknown[]): unknown => {
      const result = (value as (...args: unknown[]) => unknown)(...args);
      defined.push({ definer: name, options: args[0], value: result, file: loading.id });
      return result;
    };
  }

  function createNamespace(node: TNode): TNamespace {
    if (node.module) {
      const origins = [...plan.get(node)!.exports].filter(([name]) => name !== '*');
      const getters = origins.map(([name, origin]) => {
        const get = (): unknown =>
          origin.node.module && origin.name !== '*'
            ? valueIn(origin.node, origin.name)
            : exportOf(origin.node, origin.name);
        return [name, { enumerable: true, get }] as const;
      });
      return Object.defineProperties({}, Object.fromEntries(getters));
    }
    if (expressions && node.caveat) refuse(node.caveat);
    const namespace = node.load!();
    if (node.id !== CORE && node.id !== INTERNAL) return namespace;
    return new Proxy(
      { ...namespace },
      { get: (all, name: string) => (name in all ? coreExport(name, all[name]) : undefined) },
    );
  }

  const namespaceOf = (node: TNode): TNamespace =>
    namespaces.get(node) ?? namespaces.set(node, createNamespace(node)).get(node)!;

  function exportOf(node: TNode, name: string): unknown {
    const namespace = namespaceOf(node);
    if (name === '*') return namespace;
    if (node.module && !(name in namespace)) throw new Failure(`${posix.basename(node.id)} has no export "${name}"`);
    return namespace[name];
  }

  function valueIn(node: TNode, name: string): unknown {
    const imported = node.module!.imports.get(name);
    return imported ? exportOf(node.links.get(imported.request)!, imported.name) : declared.get(node)![name];
  }

  function scopeOf(node: TNode): object {
    const { file, imports } = node.module!;
    const given: TNamespace = Object.assign(Object.create(null) as TNamespace, {
      [HOOKS.jsx]: () => ({}),
      [HOOKS.result]: (index: number, value: unknown) => results.set(index, value).get(index),
      ...(expressions
        ? {
            Math: Object.create(Math, {
              random: { value: () => refuse('It calls Math.random, which varies') },
            }) as Math,
          }
        : {
            [HOOKS.meta]: {
              url: pathToFileURL(file).href,
              filename: file,
              dirname: posix.dirname(file),
              env: envIn(define),
              resolve: (request: string) => urlOf(request, file),
            },
            [HOOKS.load]: (request: string) => importDynamically!(node, request),
          }),
    });
    return new Proxy(given, {
      has: (_, name: string) =>
        name in given || imports.has(name) || (!!expressions && !isConstant(name, isInstalled(file))),
      get(_, name) {
        if (typeof name === 'symbol') return undefined;
        if (imports.has(name)) return valueIn(node, name);
        return name in given
          ? given[name]
          : refuse(`It reads ${REASONS[name] ?? name}, which is known only at run time`);
      },
      set: (_, name: string) => refuse(`It sets ${name}, which is not a variable of its module`),
    });
  }

  function explain(error: unknown): Failure {
    const places: TPlace[] = [];
    for (let each = error; each instanceof Error; each = each.cause) {
      // The core wraps what a maker throws.
      if (each instanceof Failure && each.place) return each;
      const frames = String(each.stack).split('\n');
      places.unshift(...frames.flatMap((frame) => slices.flatMap((slice) => slice.placeOf(frame) ?? [])));
    }
    const place = places.find(({ file }) => !isInstalled(file)) ?? places[0];
    return new Failure(String((error as Error | undefined)?.message ?? error), place, error);
  }

  // The core takes equal variables of one task for a mistake, and another run may have defined the same ones.
  await setImmediate();
  try {
    const steps = new Map<TNode, AsyncGenerator<TNamespace>>();
    for (const node of nodes.filter(({ module }) => module)) {
      slices.push(sliceOf(node.module!, plan.get(node)!.units, (node === root && expressions) || [], define));
      steps.set(node, slices.at(-1)!.start(scopeOf(node)));
      declared.set(node, (await steps.get(node)!.next()).value as TNamespace);
    }
    for (const [node, step] of steps) {
      loading = node;
      await step.next();
    }
    if (refusal) throw refusal;
  } catch (error) {
    throw explain(refusal ?? error);
  }
  return { nodes, results, defined, announced, namespaceOf, explain };
}
