import type { Browser } from 'playwright';

/** One table of results. Lower values are better. */
export interface TResult {
  id: string;
  title: string;
  unit: string;
  values: Record<string, number>;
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

export const describeBound = ({ atLeast, atMost }: TTarget, format: (value: number) => string = String): string =>
  atLeast === undefined ? `at most ${format(atMost!)}` : `at least ${format(atLeast)}`;

/** The best value among those that are not ours. */
export const bestPeer = (values: Record<string, number>, ours: readonly string[]): number =>
  Math.min(...Object.entries(values).flatMap(([name, value]) => (ours.includes(name) ? [] : value)));
