import { fail } from '../diagnostics/fail.ts';
import { defaultTheme } from './defaults.ts';
import { defaultPairs } from './theme-rules.ts';
import type { TThemeController, TThemeValue, TThemeValues, TVariables } from './types.ts';
import { patch, prune } from './values.ts';
import { pairsOf } from './variables.ts';

/** What the controller needs from its provider. */
export interface TThemeOwner {
  pre: string;
  themes: Map<string, TThemeValues>;
  /** The default theme's values from a build. */
  built?: TThemeValues;
  current(): string;
  choose(name: string): void;
  /** Called after `themes` has changed. */
  changed(): void;
  /** Reads themes that a server may have streamed since the provider started. */
  refresh(): void;
}

/** The default theme's values with `own` over them. */
function withDefaults(own: TThemeValues): TThemeValues {
  const defaults = defaultTheme();
  // A value given for both schemes beats the defaults for each.
  for (const key of ['$light', '$dark'] as const)
    defaults[key] = prune(defaults[key]!, own, (_, given) => given != null);
  const values = patch(defaults, own);
  for (const root of ['contrast', 'neutral'] as const) {
    const sides = [values.$light![root], values.$dark![root]].map((side) => [side].flat()[0]);
    values[root] ??= `light-dark(${sides.join(', ')})`;
  }
  return values;
}

const ASSIGN = Symbol();

interface TOwnController extends TThemeController {
  [ASSIGN](root: string, value: TThemeValue | null): void;
}

/** Sets a root over what `update` gave it, which `null` uncovers again. */
export const assignRoot = (controller: TThemeController, root: string, value: TThemeValue | null): void =>
  (controller as TOwnController)[ASSIGN](root, value);

const assertNamed = (name: string): string =>
  name && typeof name === 'string'
    ? name
    : fail('Only a named theme can be added or deleted. Give a name, or change the default theme with update().');

export function createThemeController(owner: TThemeOwner): TOwnController {
  const { pre, themes } = owner;
  /** The default theme without the roots that were assigned. */
  let updated = owner.built ?? {};
  const names = (): string[] => [...themes.keys()];

  const ownValues = (name: string): TThemeValues =>
    themes.get(name) ??
    (owner.refresh(), themes.get(name)) ??
    fail(`There is no theme "${name}". Add it first, or use one of ${JSON.stringify(names())}.`);

  const get = (name = ''): TThemeValues => (name ? patch({}, ownValues(name)) : withDefaults(ownValues(name)));

  const set = (name: string, values: TThemeValues): void => {
    if (JSON.stringify(themes.get(name)) === JSON.stringify(values)) return;
    themes.set(name, values);
    owner.changed();
  };

  return {
    get,
    add: (values, name) => set(assertNamed(name), patch({}, values)),
    update(values, name = '') {
      if (typeof values === 'function') {
        const next = values(get(name));
        // What the function only passed on stays a default: a `size` that was given would set the root font size.
        values = next && prune(next, get(name), (leaf, old) => leaf === old);
      }
      if (!name) updated = patch(updated, values);
      set(name, patch(ownValues(name), values));
    },
    [ASSIGN]: (root, value) =>
      set('', patch(ownValues(''), { [root]: value === null ? (updated[root] ?? null) : value })),
    delete(name) {
      ownValues(assertNamed(name));
      const wasCurrent = owner.current() === name;
      themes.delete(name);
      owner.changed();
      if (wasCurrent) owner.choose('');
    },
    switch(name = '') {
      ownValues(name);
      owner.choose(name);
    },
    vars(name = '') {
      const [both, $light, $dark]: [TVariables, TVariables, TVariables] = [{}, {}, {}];
      for (const [suffix, pair] of pairsOf(ownValues(name), name ? undefined : defaultPairs())) {
        (pair[0] === pair[1] ? [both] : [$light, $dark]).forEach((variables, side) => {
          if (pair[side] !== undefined) variables[`--${pre}${suffix}`] = pair[side];
        });
      }
      return { ...both, $light, $dark };
    },
    get list() {
      return names().slice(1);
    },
    get current() {
      return owner.current();
    },
    get all() {
      return Object.fromEntries(names().map((name) => [name, get(name)]));
    },
  };
}
