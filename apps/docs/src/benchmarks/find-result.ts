import { results } from '../../../../bench/results.json';
import type { TResult } from '../../../../bench/src/cases/case.ts';

export function findResult(id: string): TResult {
  const result = (results as unknown as TResult[]).find((each) => each.id === id);
  if (!result) throw new Error(`bench/results.json has no "${id}". Run npm run bench.`);
  return result;
}
