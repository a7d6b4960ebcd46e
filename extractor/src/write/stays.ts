// Which calls cannot be extracted wherever their values come from, and what to say of one that stays.
import { Failure, placeAt, sentenceOf, showPlace } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TCall, TModule } from '../read/types.ts';
import { CORE, INTERNAL } from '../run/foreign.ts';
import type { TGraph, TNode } from '../run/graph.ts';
import type { TLeftover } from './findings.ts';

/** The outermost calls whose import does lead to the core, in source order. */
export async function callsOf(root: TNode, graph: TGraph): Promise<TCall[]> {
  const calls: TCall[] = [];
  for (const call of root.module!.calls.toSorted((a, b) => a.start - b.start)) {
    if (calls.length && isWithin(call.start, calls.at(-1)!)) continue;
    const origin = await graph.originOf(await graph.link(root, call.request), call.definer);
    if (origin?.node.id === CORE && origin.name === call.definer) calls.push(call);
  }
  return calls;
}

export async function obstacleOf(call: TCall, root: TNode, graph: TGraph): Promise<Failure | undefined> {
  if (call.form === 'nested')
    return new Failure('It is inside a function or a loop. Move it to the top level of a module');
  if (call.form === 'not-called')
    return new Failure('It is handed on here, not called. Call it at the top level of a module');
  if (call.readsLocal) return new Failure('It reads a variable of the block around it');
  // A generated import is resolved from this file, which may know the core only through another package.
  if (call.request === CORE || (await graph.canResolve(root, INTERNAL))) return undefined;
  return new Failure(`This file cannot import ${CORE}. Add it to the dependencies`);
}

export const mayExtend = ({ definer, mayExtend }: TCall): boolean => mayExtend && /recipe/i.test(definer);

export function leftoverOf(module: TModule, call: TCall, failure: Failure): TLeftover {
  const parents = module.parents.filter(({ start }) => isWithin(start, call));
  const isGivenParent =
    mayExtend(call) && call.readsLocal && (!parents.length || parents.some((each) => each.readsLocal));
  const sentences = [
    `${call.definer}() stays at run time.`,
    sentenceOf(failure),
    failure.place && `See ${showPlace(failure.place)}.`,
    isGivenParent && 'If it is handed a recipe to extend, put the file of that recipe in "exclude".',
  ];
  return { place: placeAt(module, call.start), message: sentences.filter(Boolean).join(' ') };
}
