export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const mapValues = <A, B>(record: Record<string, A>, map: (value: A, key: string) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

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
