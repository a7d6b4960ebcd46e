import type { TToken } from './types.ts';

export const isToken = (value: unknown): value is TToken => !!(value as Partial<TToken> | null)?.[Symbol.toPrimitive];

/** True for an object of declarations or rules, as opposed to a value or a list. */
export const isRules = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isToken(value);
