import { fail } from '../diagnostics/fail.ts';
import { group, withUnit } from './expression.ts';
import type { TOperand } from './value-types.ts';

export function combine(operator: string, conditions: readonly unknown[]): string {
  const given = conditions.filter(Boolean) as TOperand[];
  if (!given.length) fail(`"${operator}" got no condition. Give it at least one.`);
  return given.map(group).join(` ${operator} `);
}

export const $logic = {
  and: (...conditions: unknown[]): string => combine('and', conditions),
  or: (...conditions: unknown[]): string => combine('or', conditions),
  not: (condition: unknown): string => `not ${combine('not', [condition])}`,
};

export function sizeConditions(feature: string): object {
  const bound = (prefix: string) => (size: TOperand) => `(${prefix}${feature}:${withUnit(size, 'rem')})`;
  const [up, down] = [bound('min-'), bound('max-')];
  return { up, down, only: bound(''), between: (from: TOperand, to: TOperand) => `${up(from)} and ${down(to)}` };
}
