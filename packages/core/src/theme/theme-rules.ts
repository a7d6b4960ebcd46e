// From themes to CSS. Pure, so a build can write the result to a file.
import { attributeOf } from '../resolver/naming.ts';
import { tokenOf } from '../resolver/paths.ts';
import { choiceAttribute, OVERRIDE_TAG, themeKey } from './attributes.ts';
import { defaultTheme } from './defaults.ts';
import type { TChoice, TThemeValues } from './types.ts';
import { pairsOf, pick, SCHEMES, slotsOf, switchTo, type TPairs } from './variables.ts';

/** Themes by name, as `patch` gives them. `''` comes first, and holds what was changed in the default theme. */
export type TThemes = ReadonlyMap<string, TThemeValues>;

let defaultPairs: TPairs | undefined;

export const pairsOfTheme = (name: string, values: TThemeValues): TPairs =>
  pairsOf(values, name ? undefined : (defaultPairs ??= pairsOf(defaultTheme())));

/** The variables that differ by scheme in any theme. */
export function schemedIn(themes: TThemes): Set<string> {
  const schemed = new Set<string>();
  for (const [name, values] of themes) {
    for (const [suffix, [light, dark]] of pairsOfTheme(name, values)) if (light !== dark) schemed.add(suffix);
  }
  return schemed;
}

const quote = (text: string): string =>
  `"${text.replace(/[^-\w\x80-\uffff]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;

/**
 * The rules for every theme and both schemes. Attributes choose among them; a root that has none gets `preset`.
 * With `rootOnly` shadow hosts are left alone, so that they inherit from the page.
 */
export function themeRules(pre: string, themes: TThemes, preset: TChoice = {}, rootOnly?: boolean): string[] {
  const key = themeKey(pre);
  const schemed = schemedIn(themes);
  const roots = (condition = ''): string =>
    `:root${condition}${rootOnly ? '' : `,:host${condition && `(${condition})`}`}`;
  const attribute = (part: keyof TChoice, value: string): string => `[${choiceAttribute(pre, part)}=${quote(value)}]`;
  const rootsWith = (part: keyof TChoice, value: string): string =>
    roots(attribute(part, value)) +
    (preset[part] === value ? `,${roots(`:not([${choiceAttribute(pre, part)}])`)}` : '');

  const rules = [
    `${OVERRIDE_TAG}{display:contents;}`,
    `${roots()}{${switchTo(pre, 0)}}`,
    `@media (prefers-color-scheme:dark){${roots()}{${switchTo(pre, 1)}}}`,
  ];
  const boundaries = SCHEMES.map((scheme, side) => {
    const selector = `${rootsWith('scheme', scheme)},${attribute('scheme', scheme)},${OVERRIDE_TAG}[scheme=${scheme}]`;
    rules.push(`${selector}{${switchTo(pre, side)}color-scheme:${scheme};}`);
    return selector;
  });

  for (const [name, values] of themes) {
    const token = tokenOf(`theme:${name}`);
    const onRoots = name ? rootsWith('theme', name) : roots();
    const selector = `${onRoots},.${key}-${token},[${attributeOf(key, 'a')}~="${token}"]`;
    let body = '';
    for (const [suffix, pair] of pairsOfTheme(name, values)) {
      const variable = `--${pre}${suffix}`;
      for (const each of schemed.has(suffix) ? slotsOf(variable, pair) : [[variable, pair[0]]]) {
        body += `${each.join(':')};`;
      }
    }
    rules.push(`${selector}{${body}}`);
    if (pairsOf(values).has('-size')) rules.push(`${onRoots}{font-size:calc(var(--${pre}-size) * 1px);}`);
    boundaries.push(selector);
  }

  const picks = Array.from(schemed, (suffix) => `--${pre}${suffix}:${pick(pre, `--${pre}${suffix}`)};`);
  return [...rules, `${boundaries.join()}{${picks.join('')}}`];
}
