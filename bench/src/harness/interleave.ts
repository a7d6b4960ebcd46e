import type { TResult } from '../cases/case.ts';

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const below = sorted[Math.floor(at)]!;
  return below + (sorted[Math.ceil(at)]! - below) * (at % 1);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const mapValues = <A, B>(record: Record<string, A>, map: (value: A, key: string) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

/** Each contender's median, and the range of the middle half of its rounds. */
export const summarize = (samples: Record<string, number[]>): Pick<TResult, 'values' | 'spread'> => ({
  values: mapValues(samples, median),
  spread: mapValues(samples, (all) => [quantile(all, 0.25), quantile(all, 0.75)]),
});

/** Measures each contender `rounds` times in turn, starting one later each round, so that drift hits all alike. */
export async function interleave<C, T>(
  contenders: Record<string, C>,
  rounds: number,
  measure: (contender: C) => Promise<T>,
): Promise<Record<string, T[]>> {
  const names = Object.keys(contenders);
  const samples = mapValues(contenders, (): T[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index] of names.entries()) {
      const name = names[(index + round) % names.length]!;
      try {
        samples[name]!.push(await measure(contenders[name]!));
      } catch (cause) {
        throw new Error(`${name} failed, so its time does not count.`, { cause });
      }
    }
  }
  return samples;
}
