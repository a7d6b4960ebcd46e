import { MAX_DEPTH } from '../compiler/limits.ts';
import { isRules, isToken } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { unread } from '../host/shared-values.ts';
import type { TThemeValues } from '../theme/types.ts';
import { patch } from '../theme/values.ts';
import { suffixOf } from '../theme/variable-name.ts';
import { pairsOf, type TPairs } from '../theme/variables.ts';
import { define } from './define.ts';
import { idOf, nameOf, varOf } from './names.ts';
import { read } from './table.ts';
import { tokenValue } from './token-value.ts';
import type { TCheckedTokens, TTokens, TTokensOptions, TTokenValues } from './types.ts';

type TGroup = Record<string, unknown>;

const isScheme = (key: string): boolean => key === '$light' || key === '$dark';

/** A copy of `group` with other shared values as text. Each of its keys must be one of `shape`. */
function copyOf(group: unknown, shape: TGroup, label: string, path: string[] = []): TGroup {
  const refuse = (at: string[], problem: string): never =>
    fail(`${label}${at[0] ? `, at ${at.slice(0, 8).join('.')}` : ''}: ${problem}.`);
  if (!isRules(group)) return refuse(path, 'this must be an object of tokens');
  if (path.length >= MAX_DEPTH) refuse(path, 'the values nest too deep. Flatten them, or remove the cycle');
  const copy = ([key, value]: [string, unknown]): [string, unknown] => {
    const here = [...path, key];
    if (!isScheme(key) && !Object.hasOwn(shape, key)) {
      refuse(here, 'there is no such token. Give it a default value, or correct the name');
    }
    const inner = isScheme(key) ? shape : shape[key];
    if (isRules(inner)) return [key, copyOf(value ?? {}, inner, label, here)];
    if (isRules(value) || Array.isArray(value)) refuse(here, 'a token has one value. Give a string or a number');
    return [key, isToken(value) ? `${value}` : value];
  };
  return Object.fromEntries(Object.entries(group).map(copy));
}

/** The tree of `values` with `var()` at each leaf. The leaves are getters, so that a server hears of their use. */
function treeOf(values: TGroup, id: string, key: string, pairs: TPairs, label: string): object {
  const taken = new Map<string, string>();
  const groupOf = (group: TGroup, suffix: string, path: string): object => {
    const tree = {};
    for (const [name, value] of Object.entries(group)) {
      if (isScheme(name)) continue;
      const own = suffix + suffixOf(name);
      if (isRules(value)) {
        Object.defineProperty(tree, name, { enumerable: true, value: groupOf(value, own, `${path + name}.`) });
        continue;
      }
      if (taken.has(own)) fail(`${label}: "${taken.get(own)}" and "${path + name}" would be one variable. Rename one.`);
      taken.set(own, path + name);
      const text = varOf(`--${key}${own}`, pairs.get(own)?.[0]);
      Object.defineProperty(tree, name, { enumerable: true, get: () => read(id, text) });
    }
    return tree;
  };
  return groupOf(values, '', '');
}

/**
 * Design tokens: the same tree with `var(…)` at each leaf. Their CSS reaches the pages that use one of them.
 * @example
 * const tokens = defineTokens(
 *   { color: { brand: '#06c', ink: 'black' }, $dark: { color: { ink: 'white' } } },
 *   { themes: { sea: { color: { brand: 'teal' } } } },
 * );
 */
export function defineTokens<Values extends TTokenValues>(
  values: Values & NoInfer<TCheckedTokens<Values>>,
  options: NoInfer<TTokensOptions<Values>> = {},
): TTokens<Values> {
  const { name, themes: named = {} } = options;
  const label = `Tokens "${name ?? 'anonymous'}"`;
  if ('' in named) fail(`${label}: a theme needs a name. The values themselves are the default theme.`);
  const themes = [['', values] as const, ...Object.entries(named)].map(([theme, given]): [string, TThemeValues] => {
    const copy = unread(() => copyOf(given, values, theme ? `${label}, theme "${theme}"` : label));
    // At depth 1, since the units of a provider's roots mean nothing here.
    return [theme, patch({}, copy, 1)];
  });
  const id = idOf('tokens', name, themes);
  const key = nameOf(id, name);
  const tree = treeOf(values, id, key, pairsOf(themes[0]![1]), label);
  define(tokenValue({ id, key, themes }));
  return tree as TTokens<Values>;
}
