// From themes to CSS. Pure, so a build can write the result to a file.
import { attributeOf } from '../resolver/naming.ts';
import { tokenOf } from '../resolver/paths.ts';
import { choiceAttribute, OVERRIDE_TAG, SYSTEM, themeKey } from './attributes.ts';
import { defaultTheme } from './defaults.ts';
import type { TChoice, TThemeValues } from './types.ts';
import { pairsOf, pick, SCHEMES, slotsOf, switchTo, type TPairs } from './variables.ts';

/** Themes by name, as `patch` gives them. `''` comes first, and holds what was changed in the default theme. */
export type TThemes = ReadonlyMap<string, TThemeValues>;

let defaults: TPairs | undefined;

export const defaultPairs = (): TPairs => (defaults ??= pairsOf(defaultTheme()));

/** The variables that differ by scheme in any of `layers`. */
export function schemedIn(layers: TPairs[]): Set<string> {
  const schemed = new Set<string>();
  for (const pairs of layers) for (const [suffix, pair] of pairs) if (pair[0] !== pair[1]) schemed.add(suffix);
  return schemed;
}

/** The built-in variables, then those of each theme. */
export const layersOf = (themes: TThemes): TPairs[] => [
  defaultPairs(),
  ...Array.from(themes.values(), (values) => pairsOf(values)),
];

const quote = (text: string): string =>
  `"${text.replace(/[^-\w\x80-\uffff]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;

/**
 * The rules for every theme and both schemes. Attributes choose among them; a root with no valid choice gets `preset`.
 * With `rootOnly` shadow hosts are left alone, so that they inherit from the page.
 */
export function themeRules(pre: string, themes: TThemes, preset: TChoice = {}, rootOnly?: boolean): string[] {
  const key = themeKey(pre);
  const names = [...themes.keys()];
  const layers = layersOf(themes);
  const schemed = schemedIn(layers);

  const attribute = (part: keyof TChoice, value: string): string => `[${choiceAttribute(pre, part)}=${quote(value)}]`;
  const roots = (condition = ''): string =>
    `:root${condition}${rootOnly ? '' : `,:host${condition && `(${condition})`}`}`;
  const rootsWith = (part: keyof TChoice, value: string, all: readonly string[]): string =>
    roots(
      preset[part] === value
        ? all.map((other) => (other === value ? '' : `:not(${attribute(part, other)})`)).join('')
        : attribute(part, value),
    );

  const rules = [
    `${OVERRIDE_TAG}{display:contents;}`,
    `${roots()}{${switchTo(pre, 0)}}`,
    `@media (prefers-color-scheme:dark){${roots()}{${switchTo(pre, 1)}}}`,
  ];
  const boundaries = SCHEMES.map((scheme, side) => {
    const onRoots = rootsWith('scheme', scheme, [...SCHEMES, SYSTEM]);
    const selector = `${onRoots},${attribute('scheme', scheme)},${OVERRIDE_TAG}[scheme=${scheme}]`;
    rules.push(`${selector}{${switchTo(pre, side)}color-scheme:${scheme};}`);
    return selector;
  });

  layers.forEach((pairs, index) => {
    const name = names[index - 1] ?? '';
    const token = tokenOf(`theme:${name}`);
    const onRoots = name ? rootsWith('theme', name, names) : roots();
    const selector = `${onRoots},.${key}-${token},[${attributeOf(key, 'a')}~="${token}"]`;
    let body = '';
    for (const [suffix, pair] of pairs) {
      const variable = `--${pre}${suffix}`;
      if (schemed.has(suffix)) for (const slot of slotsOf(variable, pair)) body += `${slot[0]}:${slot[1]};`;
      else body += `${variable}:${pair[0]};`;
    }
    // The built-in values weigh nothing, so they never undo what the page or another provider has set.
    rules.push(`${index ? selector : `:where(${selector})`}{${body}}`);
    if (index && pairs.has('-size')) rules.push(`${onRoots}{font-size:calc(var(--${pre}-size) * 1px);}`);
    if (index) boundaries.push(selector);
  });

  let picks = '';
  for (const suffix of schemed) picks += `--${pre}${suffix}:${pick(pre, `--${pre}${suffix}`)};`;
  return [...rules, `${boundaries.join()}{${picks}}`];
}
