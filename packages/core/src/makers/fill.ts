// From a sheet's marked rules to CSS.
import { isDocumentWide, isPreamble } from '../compiler/hoist.ts';
import { KEY_MARK, PRE_MARK, SELECTOR_MARK } from '../compiler/markers.ts';
import { attributeOf, type TMode, type TNaming } from '../resolver/naming.ts';
import type { TSheet } from './types.ts';

/** The modes that a sheet's selectors match. */
export type TModes = TMode | 'ac';

/** The tokens that a sheet selects, in order. With `min`, each is named by its index here. */
export function selectedTokens(sheet: TSheet): string[] {
  const parts = sheet.rules.join('').split(SELECTOR_MARK);
  return [...new Set(parts.filter((part, index) => index % 2 && !part.includes(' ')))];
}

function selectorFor(key: string, word: string, modes: TModes): string {
  if (modes === 'c') return `.${key}-${word}`;
  const attribute = `[${attributeOf(key, 'a')}~="${word}"]`;
  // Both forms weigh the same, so `:is()` changes no winner.
  return modes === 'a' ? attribute : `:is(.${key}-${word},${attribute})`;
}

/** Letters, digits, `-` and `_`: what `&-suffix` adds to a name. */
const continuesName = (code: number): boolean =>
  code === 45 || code === 95 || (code > 47 && code < 58) || ((code | 32) > 96 && (code | 32) < 123);

function fillSelectors(rule: string, pre: string, { key, short }: TNaming, modes: TModes): string {
  let filled = '';
  let copied = 0;
  for (let open = rule.indexOf(SELECTOR_MARK); open >= 0; open = rule.indexOf(SELECTOR_MARK, copied)) {
    const close = rule.indexOf(SELECTOR_MARK, open + 1);
    if (close < 0) break;
    filled += rule.slice(copied, open);
    for (copied = close + 1; continuesName(rule.charCodeAt(copied));) copied++;
    const suffix = rule.slice(close + 1, copied);
    const token = rule.slice(open + 1, close);
    if (token.includes(' ')) {
      // Another sheet's selector. We cannot know how that sheet will be used, so it matches both ways.
      const [long, index, id] = token.split(' ');
      filled += selectorFor(pre + id, (short ? index : long) + suffix, 'ac');
    } else filled += selectorFor(key, (short?.get(token) ?? token) + suffix, modes);
  }
  return filled + rule.slice(copied);
}

const IMPORT_WITHOUT_LAYER = /^(@import\s*(?:url\(\s*(?:"[^"]*"|'[^']*'|[^)]*)\s*\)|"[^"]*"|'[^']*'))(?!\s*layer)/i;

function putInLayer(rules: readonly string[], layer: string): string[] {
  const inside = rules.filter((rule) => !isPreamble(rule) && !isDocumentWide(rule));
  return [
    ...rules.filter(isPreamble).map((rule) => rule.replace(IMPORT_WITHOUT_LAYER, `$1 layer(${layer})`)),
    ...rules.filter(isDocumentWide),
    // One block each, so that a rule which a DOM emulator cannot parse takes no other with it.
    ...inside.map((rule) => `@layer ${layer}{${rule}}`),
  ];
}

/** A sheet's final rules under the names of `naming`. */
export function fillSheet(sheet: TSheet, pre: string, naming: TNaming, modes: TModes): string[] {
  const rules = sheet.rules.map((rule) => {
    if (rule.includes(KEY_MARK)) rule = rule.replaceAll(KEY_MARK, naming.key);
    if (rule.includes(PRE_MARK)) rule = rule.replaceAll(PRE_MARK, pre);
    return fillSelectors(rule, pre, naming, modes);
  });
  return sheet.layer ? putInLayer(rules, sheet.layer) : rules;
}
