import { fail } from '../diagnostics/fail.ts';
import { settingsOf } from '../host/settings.ts';
import { defaultTheme } from './defaults.ts';
import { defaultPairs } from './theme-rules.ts';
import { choose, chooseTheme, namesOf, settle, valuesOf, type TTheming } from './theming.ts';
import type { TThemeController, TThemeValue, TThemeValues, TVariables } from './types.ts';
import { patch, prune } from './values.ts';
import { pairsOf } from './variables.ts';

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

const assertNamed = (name: string): string =>
  name && typeof name === 'string'
    ? name
    : fail('Only a named theme can be added or deleted. Give a name, or change the default theme with update().');

function setTheme(theming: TTheming, name: string, values: TThemeValues): void {
  if (JSON.stringify(theming.themes.get(name)) === JSON.stringify(values)) return;
  theming.themes.set(name, values);
  settle(theming, true);
}

/** Sets a root over what `update` gave it, which `null` uncovers again. */
export function assignRoot(theming: TTheming, root: string, value: TThemeValue | null): void {
  const next = value === null ? (theming.unassigned[root] ?? null) : value;
  setTheme(theming, '', patch(theming.themes.get(''), { [root]: next }));
}

/** `beforeChange` may refuse the member that it is given the name of. */
export function createThemeController(theming: TTheming, beforeChange: (member: string) => unknown): TThemeController {
  const { themes } = theming;
  const get = (name = ''): TThemeValues =>
    name ? patch({}, valuesOf(theming, name)) : withDefaults(valuesOf(theming, name));

  return {
    get,
    add(values, name) {
      beforeChange('add()');
      setTheme(theming, assertNamed(name), patch({}, values));
    },
    update(values, name = '') {
      beforeChange('update()');
      if (typeof values === 'function') {
        const next = values(get(name));
        // What the function only passed on stays a default: a `size` that was given would set the root font size.
        values = next && prune(next, get(name), (leaf, old) => leaf === old);
      }
      if (!name) theming.unassigned = patch(theming.unassigned, values);
      setTheme(theming, name, patch(valuesOf(theming, name), values));
    },
    delete(name) {
      beforeChange('delete()');
      valuesOf(theming, assertNamed(name));
      const wasCurrent = theming.appearance.theme === name;
      themes.delete(name);
      settle(theming, true);
      if (wasCurrent) choose(theming, { theme: '' });
    },
    switch: (name) => chooseTheme(theming, name),
    vars(name = '') {
      const { pre } = settingsOf(theming.host);
      const [both, $light, $dark]: [TVariables, TVariables, TVariables] = [{}, {}, {}];
      for (const [suffix, pair] of pairsOf(valuesOf(theming, name), name ? undefined : defaultPairs())) {
        (pair[0] === pair[1] ? [both] : [$light, $dark]).forEach((variables, side) => {
          if (pair[side] !== undefined) variables[`--${pre}${suffix}`] = pair[side];
        });
      }
      return { ...both, $light, $dark };
    },
    get list() {
      return namesOf(theming).slice(1);
    },
    get current() {
      return theming.appearance.theme;
    },
    get all() {
      return Object.fromEntries(namesOf(theming).map((name) => [name, get(name)]));
    },
  };
}
