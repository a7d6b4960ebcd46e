import { recordOf } from './create-token.ts';
import { term } from './expression.ts';
import type { TOperand } from './value-types.ts';

const UNITS = 'px em rem vh vw vmin vmax deg rad turn ms s pc cqw cqh cqi cqb cqmin cqmax';

export const createUnits = (): object =>
  recordOf(UNITS.split(' '), (name) => {
    const unit = name === 'pc' ? '%' : name;
    return (value: TOperand = 1) => (typeof value === 'number' ? value + unit : `calc(${term(value)} * 1${unit})`);
  });

export const joinWith =
  (separator: string) =>
  (...parts: unknown[]): string =>
    parts.filter((part) => part || part === 0).join(separator);
