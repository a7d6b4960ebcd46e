// Evaluates expressions of a module, so that one that fails does not hold back the others.
import { Failure } from '../problems.ts';
import type { TExpression } from '../read/types.ts';
import type { TNode } from '../run/graph.ts';
import { planExpressions } from '../run/plan-expressions.ts';
import type { TPlan } from '../run/plan.ts';
import { run, type TRun } from '../run/run.ts';
import type { TContext } from './context.ts';

export interface TEvaluated {
  value: unknown;
  plan: TPlan;
  result: TRun;
}

export async function evaluate<T extends TExpression>(
  root: TNode,
  expressions: readonly T[],
  context: TContext,
): Promise<Map<T, TEvaluated | Failure>> {
  const outcomes = new Map<T, TEvaluated | Failure>();
  if (!expressions.length) return outcomes;
  let failure = new Failure('It does not always run');
  try {
    const plan = await planExpressions(context.graph, root, expressions);
    const result = await run(plan, root, { define: context.define, expressions });
    for (const [index, value] of result.results) outcomes.set(expressions[index]!, { value, plan, result });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    failure = error;
  }
  for (const each of expressions.filter((expression) => !outcomes.has(expression))) {
    outcomes.set(each, expressions.length === 1 ? failure : (await evaluate(root, [each], context)).get(each)!);
  }
  return outcomes;
}
