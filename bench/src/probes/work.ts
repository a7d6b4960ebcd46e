/** Makes its input, then gives the work to time and a check that throws if the result is wrong. */
export type TWork = (count: number) => { run(): void; check(): void };

export function expectEqual(actual: unknown, expected: unknown, what: string): void {
  if (actual !== expected) throw new Error(`${what} is ${String(actual)}, and should be ${String(expected)}.`);
}

export const times = <T>(count: number, make: (n: number) => T): T[] =>
  Array.from({ length: count }, (_, n) => make(n));

/** The milliseconds that `work` takes, with what it leaves for observers to do. */
export async function timeOf(work: TWork, count: number): Promise<number> {
  const { run, check } = work(count);
  await Promise.resolve();
  const start = performance.now();
  run();
  await Promise.resolve();
  const time = performance.now() - start;
  check();
  return time;
}
