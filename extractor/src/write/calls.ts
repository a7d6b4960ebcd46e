// In any module, data takes the place of each module-level recipe and shared value.
import { errorAt, Failure, isMistake, placeAt, sentenceOf, showPlace } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TCall, TModule } from '../read/types.ts';
import { isStylesheet } from '../run/foreign.ts';
import { CORE, INTERNAL, type TNode } from '../run/graph.ts';
import type { TContext } from './context.ts';
import { evaluate, type TEvaluated } from './evaluate.ts';
import { nothingFound, type TBlock, type TFindings } from './findings.ts';
import { copyParents } from './parents.ts';
import { rewrite, type TEdit } from './rewrite.ts';
import { findUnused, isOnlyHelper } from './unused.ts';
import { assetUrlIn, missingUrlIn } from './urls.ts';
import { quote, statementsFor, unnamedVariablesOf, valuesOf, writeValue } from './values.ts';

const STAYS = {
  nested: 'It is inside a function or a loop. Move it to the top level of a module',
  'not-called': 'It is not called by its own name here',
  readsLocal: 'It reads a variable of the block around it',
};

/** The calls whose import does lead to the core. */
export async function callsOf(root: TNode, { graph }: TContext): Promise<TCall[]> {
  const calls: TCall[] = [];
  for (const call of root.module!.calls) {
    const origin = await graph.originOf(await graph.link(root, call.request), call.definer);
    if (origin?.node.id === CORE && origin.name === call.definer) calls.push(call);
  }
  return calls.toSorted((a, b) => a.start - b.start);
}

const isRecipeCall = ({ definer }: TCall): boolean => /recipe/i.test(definer);

/** True when the module hands the result of `call` to a function, which may extend it. */
const isHandedOn = ({ units }: TModule, { unit }: TCall): boolean =>
  units.some(({ references }) => references.some(({ name, isPassed }) => isPassed && unit.declares.includes(name)));

function leftoverOf(module: TModule, call: TCall, failure: Failure): TFindings['leftovers'][number] {
  const place = placeAt(module, call.start);
  const where = failure.place ? ` See ${showPlace(failure.place)}.` : '';
  const extending =
    isRecipeCall(call) && module.parents.some((each) => each.readsLocal && isWithin(each.start, call))
      ? ' It can extend a recipe of another file only if that file is in "exclude".'
      : '';
  return { place, message: `${call.definer}() stays at run time. ${sentenceOf(failure)}${where}${extending}` };
}

export async function findInCalls(root: TNode, context: TContext): Promise<TFindings> {
  const { graph, build, isLibrary } = context;
  const module = root.module!;
  const findings = nothingFound();
  const all = await callsOf(root, context);
  const calls = all.filter((call) => !all.some((outer) => outer !== call && isWithin(call.start, outer)));
  const stays = new Map<TCall, Failure>();
  // A generated import is resolved from this file, which may know the core only through another package.
  const seesCore =
    module.requests.some(({ request }) => request === CORE) ||
    !calls.length ||
    (await graph.canResolve(root, INTERNAL));
  for (const call of calls) {
    if (call.form === 'nested' || call.form === 'not-called') stays.set(call, new Failure(STAYS[call.form]));
    else if (call.readsLocal) stays.set(call, new Failure(STAYS.readsLocal));
    else if (!seesCore) stays.set(call, new Failure(`This file cannot import ${CORE}. Add it to the dependencies`));
  }

  const outcomes = await evaluate(
    root,
    calls.filter((call) => !stays.has(call)),
    context,
  );
  for (const [call, outcome] of outcomes) if (outcome instanceof Failure) stays.set(call, outcome);
  const mayBeExtended = [...stays.keys()].some((call) => isRecipeCall(call) && call.mayExtend);
  let edits: TEdit[] = [];
  const blocksByCall = new Map<TCall, TBlock[]>();
  const evaluated: TEvaluated[] = [];

  /** Throws if the call has to stay after all. */
  function replace(call: TCall, outcome: TEvaluated): void {
    const keepsOptions = isLibrary || mayBeExtended || isHandedOn(module, call);
    const { code, blocks, text } = writeValue(outcome.value, outcome.result, { keepsOptions });
    const needed: TBlock[] = [...blocks, ...valuesOf(text, outcome.result, build)];
    const asset = assetUrlIn(code, graph.assets);
    if (asset) throw new Failure(`It holds the URL of ${asset}, which is not known yet`);
    for (const { rules, definedIn = root.id } of needed) {
      const url = missingUrlIn(rules, definedIn);
      if (url)
        throw new Failure(`There is no file for url(${url}). Start it with "/" if it counts from the site's root`);
    }
    blocksByCall.set(call, needed);
    edits.push({ ...call, code: call.form === 'discarded' ? 'void 0' : code.endsWith(')') ? code : `(${code})` });
    evaluated.push(outcome);
    if (call.definer === 'variable' && unnamedVariablesOf(outcome.result, root.id).includes(String(outcome.value))) {
      findings.unnamed.push([String(outcome.value), placeAt(module, call.start)]);
    }
  }

  for (const call of calls.filter((each) => !stays.has(each))) {
    const outcome = outcomes.get(call) as TEvaluated;
    try {
      replace(call, outcome);
    } catch (error) {
      const isTooLarge = (error as { isTooLarge?: boolean }).isTooLarge;
      stays.set(call, isTooLarge ? new Failure(sentenceOf(error)) : outcome.result.explain(error));
    }
  }
  for (const [call, failure] of stays) {
    if (isMistake(failure))
      throw errorAt(failure.place ?? placeAt(module, call.start), sentenceOf(failure), failure.cause);
  }

  const plans = [...new Set(evaluated.map(({ plan }) => plan))];
  const ran = new Set(plans.flatMap((plan) => [...plan.get(root)!.units]));
  const unused = findUnused(module, edits, ran);
  // A recipe that was only extended needs no rules, and a value's come with the calls that mention it.
  edits = edits.filter(({ start }) => !unused.units.some((unit) => isWithin(start, unit)));
  findings.blocks = [...blocksByCall].flatMap(([{ unit }, blocks]) => (unused.units.includes(unit) ? [] : blocks));
  for (const unit of unused.units) edits.push(unit.value ? { ...unit.value, code: 'void 0' } : { ...unit, code: ';' });
  for (const each of unused.requests) {
    const node = await graph.link(root, each.request);
    // TypeScript would drop an import that is unused, and its effects with it.
    edits.push({ ...each, code: isOnlyHelper(node, plans) ? ';' : `import ${quote(each.request)};` });
  }
  const staying = [...stays].filter(([call]) => !unused.units.includes(call.unit));
  findings.leftovers = staying.map(([call, failure]) => leftoverOf(module, call, failure));
  if (staying.some(([call]) => isRecipeCall(call) && call.mayExtend)) {
    for (const [edit, { result }] of await copyParents(root, edits, context)) {
      edits.push(edit);
      findings.blocks.push(...valuesOf(edit.code, result, build));
    }
  }
  if (!edits.length) return findings;

  const statements = statementsFor(
    findings.blocks,
    evaluated.map(({ result }) => result),
  );
  findings.before = [...new Set(evaluated.flatMap(({ result }) => result.nodes.map(({ id }) => id)))].filter(
    isStylesheet,
  );
  findings.write = (requests) => rewrite(module, edits, statements, requests);
  return findings;
}
