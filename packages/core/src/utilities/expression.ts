import { findTopLevel } from '../compiler/scan.ts';
import { splitSelectors } from '../compiler/selectors.ts';
import type { TOperand } from './value-types.ts';

/** `value` in parentheses, unless it is one pair of them or one function already. */
export function group(value: TOperand): string {
  const text = `${value}`.trim();
  const opening = /^[-\w]*\(/.exec(text)?.[0];
  return opening && findTopLevel(text, opening.length, ')') === text.length - 1 ? text : `(${text})`;
}

/** `value` as one term of a calculation. */
export const term = (value: TOperand): string => (/\s[-+]\s/.test(`${value}`) ? group(value) : `${value}`);

/** A number with `unit` added; anything else as it is. */
export const withUnit = (value: TOperand, unit: string): string => `${value}${typeof value === 'number' ? unit : ''}`;

/** Adds `suffix` to each selector of a list. The compiler reports a list that is not whole. */
export const appendToEach = (selectors: TOperand, suffix: string): string =>
  (splitSelectors(`${selectors}`) ?? [`${selectors}`]).map((selector) => selector + suffix).join();
