// In any module, data takes the place of each module-level recipe and shared value.
import { errorAt, Failure, isMistake, placeAt, sentenceOf } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TCall, TModule, TRange } from '../read/types.ts';
import { isStylesheet } from '../run/foreign.ts';
import type { TNode } from '../run/graph.ts';
import type { TContext } from './context.ts';
import { evaluate } from './evaluate.ts';
import { nothingFound, type TFindings } from './findings.ts';
import { copyParents } from './parents.ts';
import { replacementOf, type TReplacement } from './replacement.ts';
import { rewrite } from './rewrite.ts';
import { callsOf, leftoverOf, mayExtend, obstacleOf } from './stays.ts';
import { removeUnused } from './unused.ts';
import { statementsFor, unnamedVariablesOf } from './values.ts';

/** True when the module hands the result of `call` to a function, which may extend it. */
const isHandedOn = ({ units }: TModule, { unit }: TCall): boolean =>
  units.some(({ references }) => references.some(({ name, isPassed }) => isPassed && unit.declares.includes(name)));

/** Every call ends up in one of the two. Throws for bad styles. */
async function sortCalls(root: TNode, context: TContext): Promise<[Map<TCall, TReplacement>, Map<TCall, Failure>]> {
  const module = root.module!;
  const replaced = new Map<TCall, TReplacement>();
  const stays = new Map<TCall, Failure>();
  const candidates: TCall[] = [];
  for (const call of await callsOf(root, context.graph)) {
    const obstacle = await obstacleOf(call, root, context.graph);
    if (obstacle) stays.set(call, obstacle);
    else candidates.push(call);
  }
  const outcomes = await evaluate(root, candidates, context);
  const failed = candidates.filter((call) => outcomes.get(call) instanceof Failure);
  const mayBeExtended = context.isLibrary || [...stays.keys(), ...failed].some(mayExtend);
  for (const call of candidates) {
    const evaluated = outcomes.get(call)!;
    const outcome =
      evaluated instanceof Failure
        ? evaluated
        : replacementOf(call, evaluated, mayBeExtended || isHandedOn(module, call), context);
    if (!(outcome instanceof Failure)) replaced.set(call, outcome);
    else if (!isMistake(outcome)) stays.set(call, outcome);
    else throw errorAt(outcome.place ?? placeAt(module, call.start), sentenceOf(outcome), outcome.cause);
  }
  return [replaced, stays];
}

export async function findInCalls(root: TNode, context: TContext): Promise<TFindings> {
  const module = root.module!;
  const [replaced, stays] = await sortCalls(root, context);
  const removals = await removeUnused(root, [...replaced.values()], context.graph);
  // A recipe that was only extended needs no rules, and a value's come with the calls that mention it.
  const isKept = ({ start }: TRange): boolean => !removals.some((range) => isWithin(start, range));
  const staying = [...stays.keys()].filter(isKept).toSorted((a, b) => a.start - b.start);
  const replacements = [...replaced.values()].filter(isKept);
  if (staying.some(mayExtend)) replacements.push(...(await copyParents(root, [...replacements, ...removals], context)));

  const blocks = replacements.flatMap((each) => each.blocks);
  const runs = [...new Set(replacements.map(({ result }) => result))];
  return {
    ...nothingFound(),
    blocks,
    before: runs.flatMap(({ nodes }) => nodes.map(({ id }) => id).filter(isStylesheet)),
    unnamed: [...replaced]
      .filter(
        ([{ definer }, { value, result }]) =>
          definer === 'variable' && unnamedVariablesOf(result, root.id).includes(String(value)),
      )
      .map(([{ start }, { value }]) => [String(value), placeAt(module, start)]),
    leftovers: staying.map((call) => leftoverOf(module, call, stays.get(call)!)),
    write: runs.length
      ? (requests) => rewrite(module, [...replacements, ...removals], statementsFor(blocks, runs), requests)
      : undefined,
  };
}
