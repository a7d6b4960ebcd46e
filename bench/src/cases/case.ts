import type { Browser } from 'playwright';

/** One table of results. Lower values are better. */
export interface TResult {
  id: string;
  title: string;
  unit: string;
  values: Record<string, number>;
  /** For values that are medians: the first and the third quartile of the rounds. */
  spread?: Record<string, [low: number, high: number]>;
  /** Our contenders among the values. */
  ours: string[];
  /** The ratios that we hold ourselves to. */
  targets: TTarget[];
}

export interface TTarget {
  label: string;
  value: number;
  atLeast?: number;
  atMost?: number;
}

export interface TContext {
  rounds: number;
  browser(): Promise<Browser>;
}

export type TCase = (context: TContext) => Promise<TResult[]>;

export const isMet = ({ value, atLeast = -Infinity, atMost = Infinity }: TTarget): boolean =>
  value >= atLeast && value <= atMost;

export const describeBound = ({ atLeast, atMost }: TTarget): string =>
  atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;

/** The best value among those that are not ours. */
export const bestPeer = (values: Record<string, number>, ours: readonly string[]): number =>
  Math.min(...Object.entries(values).flatMap(([name, value]) => (ours.includes(name) ? [] : value)));

export const aheadOfPeers = (
  values: Record<string, number>,
  ours: readonly string[],
  name: string,
  atLeast = 1,
): TTarget => ({
  label: `times as fast as the fastest peer, for ${name}`,
  value: bestPeer(values, ours) / values[name]!,
  atLeast,
});
