// How the time grows when variants come in no order, so that most go in among rules that are on the page already.
import { recipe } from '@effcss/core';
import { expectEqual, timeOf, times, type TWork } from './work.ts';

let made = 0;

/** The numbers below `count`, shuffled the same way every time. */
function shuffled(count: number): number[] {
  let seed = 1;
  const keyed = times(count, (n) => ({ n, key: (seed = (seed * 48_271) % 2_147_483_647) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ n }) => n);
}

function useAll(recipeCount: number, valueCount: number): ReturnType<TWork> {
  const size = Object.fromEntries(times(valueCount, (n) => [`s${n}`, { top: n }]));
  // A name of its own, so that no round finds the rules of an earlier one.
  const recipes = times(recipeCount, () => recipe({ name: `n${made++}`, base: { top: -1 }, variants: { size } }));
  const order = shuffled(recipeCount * valueCount);
  const classes: string[] = [];
  return {
    run() {
      for (const n of order) classes[n] = recipes[n % recipeCount]!({ size: `s${Math.floor(n / recipeCount)}` });
    },
    check() {
      const element = document.body.appendChild(document.createElement('div'));
      for (const n of [order[0]!, order.at(-1)!]) {
        element.className = classes[n]!;
        expectEqual(getComputedStyle(element).top, `${Math.floor(n / recipeCount)}px`, `The top of use ${n}`);
      }
      element.remove();
    },
  };
}

const WORK = {
  variants: (count) => useAll(1, count),
  recipes: (count) => useAll(count, 20),
} satisfies Record<string, TWork>;

export type TKind = keyof typeof WORK;

export async function time(kind: TKind, count: number, warmUpCount: number): Promise<number> {
  for (let round = 0; round < 3; round++) await timeOf(WORK[kind], warmUpCount);
  return timeOf(WORK[kind], count);
}
