// The at-rules that wrap other rules. Each step of a builder gives a new one.
import type { TToken } from '../compiler/types.ts';
import { fail } from '../diagnostics/fail.ts';
import { combine } from './conditions.ts';
import { createToken } from './create-token.ts';
import { appendToEach } from './expression.ts';
import { scopedName } from './run.ts';
import type { TOperand } from './value-types.ts';

type TSteps = Record<string, () => unknown>;

/** `steps` are read as properties, and `spread` is what spreading gives. */
export function builder(words: unknown[], steps?: TSteps, spread?: object): TToken {
  const prelude = words.filter(Boolean).join(' ');
  const wrap = (rules: object): object => ({ [prelude]: rules });
  return createToken(prelude, Object.assign(wrap, spread), (key) => steps?.[key]?.());
}

/** All of `conditions`. One that is a whole condition already needs no parentheses when it stands alone. */
const allOf = (conditions: unknown[]): string =>
  conditions.length > 1 || !/^(\(|not\s|$)/.test(conditions.join()) ? combine('and', conditions) : conditions.join();

/** The `where` step, which narrows a builder by one more condition. */
const where = (conditions: unknown[], next: (conditions: unknown[]) => TToken) => () => (condition: unknown) =>
  next(condition ? [...conditions, condition] : conditions);

export const media = (type = '', conditions: unknown[] = []): TToken =>
  builder(['@media', type, type && conditions.length ? `and ${combine('and', conditions)}` : allOf(conditions)], {
    all: () => media('all', conditions),
    screen: () => media('screen', conditions),
    print: () => media('print', conditions),
    where: where(conditions, (more) => media(type, more)),
  });

export const supports = (conditions: unknown[] = []): TToken =>
  builder(['@supports', allOf(conditions)], { where: where(conditions, supports) });

export function container(name = '', size = '', scrolls = false, conditions: unknown[] = []): TToken {
  const declare = (type: string): string => `${name || 'none'} / ${type}`;
  const plain = declare(size || 'normal');
  return builder(
    ['@container', name, allOf(conditions)],
    {
      named: () => container(name || scopedName(), size, scrolls, conditions),
      size: () => container(name, 'size', scrolls, conditions),
      isize: () => container(name, 'inline-size', scrolls, conditions),
      scroll: () => container(name, size, true, conditions),
      where: where(conditions, (more) => container(name, size, scrolls, more)),
    },
    // A browser without `scroll-state` would lose the name and the size type with it.
    { container: scrolls ? [plain, declare(`${size} scroll-state`.trim())] : plain },
  );
}

function listLayers(...layers: unknown[]): object {
  const names = layers.map(
    (each) =>
      `${each as string}`.replace(/^@layer ?/, '') || fail('An anonymous layer cannot be listed. Use layer.named.'),
  );
  return names.length ? { [`@layer ${names.join()}`]: '' } : {};
}

export const layer = (name?: string): TToken =>
  builder(['@layer', name], { named: () => layer(name ?? scopedName()), list: () => listLayers });

/** `> *` moves a bound one level down: past the root, or past the limit. */
const BELOW = ' > *';

export function scope(root: TOperand = '', limit: TOperand = '', afterRoot = '', afterLimit = ''): TToken {
  const bounds = (first: string, last: string) => () => () => scope(root, limit, first, last);
  return builder(
    ['@scope', root && `(${appendToEach(root, afterRoot)})`, limit && `to (${appendToEach(limit, afterLimit)})`],
    {
      root: () => (selector: TOperand) => scope(selector, limit, afterRoot, afterLimit),
      limit: () => (selector: TOperand) => scope(root, selector, afterRoot, afterLimit),
      high: bounds('', ''),
      both: bounds('', BELOW),
      low: bounds(BELOW, BELOW),
      none: bounds(BELOW, ''),
    },
  );
}
