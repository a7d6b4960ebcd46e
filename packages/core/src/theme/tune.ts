import { defaultPairs, layersOf, schemedIn, type TThemes } from './theme-rules.ts';
import type { TThemeValues, TVariables } from './types.ts';
import { patch } from './values.ts';
import { inline, pairsOf } from './variables.ts';

export interface TTune {
  /** Variables for an inline style: those of the sheet `key`, or with no key the theme's. */
  (values: TThemeValues, key?: string): TVariables;
  /** Call when the themes have changed. */
  forget(): void;
}

/** `show` registers the theme sheet, which says what scheme is in force. */
export function createTune(pre: string, themes: TThemes, show: () => void): TTune {
  let schemed: Set<string> | undefined;

  const tune = (values: TThemeValues, key?: string): TVariables => {
    const variables: [string, string][] = [];
    for (const [suffix, pair] of pairsOf(patch({}, values))) {
      const name = `--${key ?? pre}${suffix}`;
      const hasSlots = !key && (schemed ??= schemedIn(layersOf(themes))).has(suffix);
      if (pair[0] === pair[1] && !hasSlots) {
        variables.push([name, pair[0]!]);
        continue;
      }
      show();
      // With no slot to inherit, a scheme that was left out takes the default theme's value.
      const other = key || hasSlots ? undefined : pairsOf(themes.get('')!, defaultPairs()).get(suffix)?.[0];
      variables.push(...inline(pre, name, [pair[0] ?? other, pair[1] ?? other]));
    }
    return Object.fromEntries(variables);
  };
  tune.forget = (): void => (schemed = undefined);
  return tune;
}
