// A recipe that stays at run time needs the options of those that it extends, which an extracted one leaves behind.
import { extractRecipe, isRecipe } from '@effcss/core/internal/build';
import { Failure } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TExpression, TModule, TRange } from '../read/types.ts';
import { declarersOf } from '../read/writers.ts';
import type { TNode } from '../run/graph.ts';
import type { TContext } from './context.ts';
import { evaluate } from './evaluate.ts';
import type { TReplacement } from './replacement.ts';
import { toExpression, valuesOf } from './values.ts';

const isRecipeIn = (module: TModule, name: string): boolean =>
  declarersOf(module, name).some(
    ({ value }) => value && /^[\w$.]*recipe\w*[<(]/i.test(module.script.slice(value.start, value.end)),
  );

/** The imported recipes that are handed to a function, which may extend them. */
async function passedRecipes(root: TNode, { graph }: TContext): Promise<TExpression[]> {
  const { units, imports } = root.module!;
  const found: TExpression[] = [];
  for (const unit of units) {
    for (const { name, start, isPassed } of unit.references) {
      const imported = isPassed && imports.get(name);
      const origin = imported && (await graph.originOf(await graph.link(root, imported.request), imported.name));
      if (origin && origin.node.module && isRecipeIn(origin.node.module, origin.name)) {
        found.push({ start, end: start + name.length, unit, readsLocal: false });
      }
    }
  }
  return found;
}

/** Puts a copy with its options in the place of each recipe that the module may extend. */
export async function copyParents(
  root: TNode,
  replaced: readonly TRange[],
  context: TContext,
): Promise<TReplacement[]> {
  const { parents, imports } = root.module!;
  const isImported = ({ start, unit }: TExpression): boolean =>
    unit.references.some(
      (each) => each.start === start && (imports.has(each.name) || !isRecipeIn(root.module!, each.name)),
    );
  const copies: TReplacement[] = [];
  for (const each of [...parents.filter(isImported), ...(await passedRecipes(root, context))]) {
    if (each.readsLocal || [...replaced, ...copies].some((range) => isWithin(each.start, range))) continue;
    const outcome = (await evaluate(root, [each], context)).get(each)!;
    // One that cannot be evaluated was not extracted either.
    if (outcome instanceof Failure || !isRecipe(outcome.value)) continue;
    try {
      const code = toExpression(extractRecipe(outcome.value, true).call);
      copies.push({
        ...outcome,
        start: each.start,
        end: each.end,
        code,
        blocks: valuesOf(code, outcome.result, context.build),
      });
    } catch {
      // Nor was one that cannot be written, and its own file says why.
    }
  }
  return copies;
}
