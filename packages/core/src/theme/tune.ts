import { settingsOf } from '../host/settings.ts';
import { schemedIn } from './switching-rules.ts';
import { defaultPairs, layersOf } from './theme-rules.ts';
import type { TTheming } from './theming.ts';
import type { TThemeValues, TVariables } from './types.ts';
import { patch } from './values.ts';
import { inline, pairsOf } from './variables.ts';

/** Variables for an inline style: those of the sheet `key`, or with no key the theme's. */
export function tune(theming: TTheming, values: TThemeValues, key?: string): TVariables {
  const { pre } = settingsOf(theming.host);
  const variables: [string, string][] = [];
  for (const [suffix, pair] of pairsOf(patch({}, values))) {
    const name = `--${key ?? pre}${suffix}`;
    const hasSlots = !key && (theming.schemed ??= schemedIn(layersOf(theming.themes))).has(suffix);
    if (pair[0] === pair[1] && !hasSlots) {
      variables.push([name, pair[0]!]);
      continue;
    }
    // The themes' rules say what scheme is in force.
    theming.output.render(theming);
    // With no slot to inherit, a scheme that was left out takes the default theme's value.
    const other = key || hasSlots ? undefined : pairsOf(theming.themes.get('')!, defaultPairs()).get(suffix)?.[0];
    variables.push(...inline(pre, name, [pair[0] ?? other, pair[1] ?? other]));
  }
  return Object.fromEntries(variables);
}
