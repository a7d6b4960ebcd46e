// The rules that give variables their values by theme and scheme, for a provider's themes and for tokens alike.
import { attributeOf } from '../resolver/naming.ts';
import { tokenOf } from '../resolver/paths.ts';
import { choiceAttribute, OVERRIDE_TAG, SYSTEM, themeKey } from './attributes.ts';
import type { TChoice } from './types.ts';
import { pick, SCHEMES, slotsOf, switchTo, type TPairs } from './variables.ts';

/** What chooses among the rules. */
export interface TSwitches {
  /** The prefix of the attributes. */
  pre: string;
  /** What a root gets that has no valid choice. */
  preset: TChoice;
  /** The themes that are a valid choice. */
  names: readonly string[];
  /** Leaves shadow hosts alone, so that they inherit from the page. */
  isRootOnly?: boolean;
}

/** The variables that differ by scheme in any of `layers`. */
export function schemedIn(layers: readonly TLayer[]): Set<string> {
  const schemed = new Set<string>();
  for (const [, pairs] of layers) for (const [suffix, pair] of pairs) if (pair[0] !== pair[1]) schemed.add(suffix);
  return schemed;
}

export type TLayer = readonly [theme: string, pairs: TPairs];

export const declarationsOf = (variables: readonly [string, string][]): string =>
  variables.map(([name, value]) => `${name}:${value};`).join('');

const quote = (text: string): string =>
  `"${text.replace(/[^-\w\x80-\uffff]/g, (char) => `\\${char.charCodeAt(0).toString(16)} `)}"`;

/** `key` starts the name of each variable. The first layer holds the defaults. */
export function switchingRules(key: string, layers: readonly TLayer[], switches: TSwitches): string[] {
  const { pre, preset, names, isRootOnly } = switches;
  const schemed = schemedIn(layers);

  const attribute = (part: keyof TChoice, value: string): string => `[${choiceAttribute(pre, part)}=${quote(value)}]`;
  const roots = (condition = ''): string =>
    `:root${condition}${isRootOnly ? '' : `,:host${condition && `(${condition})`}`}`;
  const rootsWith = (part: keyof TChoice, value: string, all: readonly string[]): string =>
    roots(
      preset[part] === value
        ? all.map((other) => (other === value ? '' : `:not(${attribute(part, other)})`)).join('')
        : attribute(part, value),
    );

  const rules = [
    // Tokens may come late, and must not then undo what the page has set.
    `${key === pre ? OVERRIDE_TAG : `:where(${OVERRIDE_TAG})`}{display:contents;}`,
    `${roots()}{${switchTo(key, 0)}}`,
    `@media (prefers-color-scheme:dark){${roots()}{${switchTo(key, 1)}}}`,
  ];
  const boundaries = new Set<string>();
  SCHEMES.forEach((scheme, side) => {
    const onRoots = rootsWith('scheme', scheme, [...SCHEMES, SYSTEM]);
    const selector = `${onRoots},${attribute('scheme', scheme)},${OVERRIDE_TAG}[scheme=${scheme}]`;
    rules.push(`${selector}{${switchTo(key, side)}color-scheme:${scheme};}`);
    boundaries.add(selector);
  });
  // Tokens that are the same in both schemes have nothing to switch.
  if (!schemed.size) rules.length = 0;

  layers.forEach(([name, pairs], index) => {
    const token = tokenOf(`theme:${name}`);
    const onRoots = name ? rootsWith('theme', name, names) : roots();
    const selector = `${onRoots},.${themeKey(pre)}-${token},[${attributeOf(themeKey(pre), 'a')}~="${token}"]`;
    let body = '';
    for (const [suffix, pair] of pairs) {
      const variable = `--${key}${suffix}`;
      body += declarationsOf(schemed.has(suffix) ? slotsOf(variable, pair) : [[variable, pair[0]!]]);
    }
    // The defaults weigh nothing, so they never undo what the page or another provider has set.
    rules.push(`${index ? selector : `:where(${selector})`}{${body}}`);
    // A provider's own `size`, once given, is also the root font size.
    if (index && key === pre && pairs.has('-size')) rules.push(`${onRoots}{font-size:calc(var(--${pre}-size) * 1px);}`);
    boundaries.add(selector);
  });

  let picks = '';
  for (const suffix of schemed) picks += `--${key}${suffix}:${pick(key, `--${key}${suffix}`)};`;
  return [...rules, `${[...boundaries].join()}{${picks}}`];
}
