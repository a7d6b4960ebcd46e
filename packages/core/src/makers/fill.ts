// From a sheet's marked rules to CSS.
import { isDocumentWide, isPreamble } from '../compiler/hoist.ts';
import { KEY_MARK, PRE_MARK, SELECTOR_MARK } from '../compiler/markers.ts';
import { attributeOf, type TMode, type TNaming } from '../resolver/naming.ts';
import type { TSheet } from './types.ts';

/** The modes that a sheet's selectors match. */
export type TModes = TMode | 'ac';

/** The tokens that a sheet selects, in order. With `min`, each is named by its index here. */
export function selectedTokens(sheet: TSheet): readonly string[] {
  const parts = sheet.css.split(SELECTOR_MARK);
  return sheet.tokens ?? [...new Set(parts.filter((part, index) => index % 2 && part && !part.includes(' ')))];
}

/** True when a sheet uses a theme variable. */
export const readsTheme = (sheet: TSheet): boolean => sheet.css.includes(`--${PRE_MARK}-`);

function selectorFor(key: string, word: string, modes: TModes): string {
  if (modes === 'c') return `.${key}-${word}`;
  const attribute = `[${attributeOf(key, 'a')}~="${word}"]`;
  // Both forms weigh the same, so `:is()` changes no winner.
  return modes === 'a' ? attribute : `:is(.${key}-${word},${attribute})`;
}

/** What `&-suffix` adds to a name. */
const SUFFIX = /^[-\w]*/;

/** `css` with selectors in place of their markers, and one `SELECTOR_MARK` left between rules. */
function fillSelectors(css: string, pre: string, { key, short }: TNaming, modes: TModes, refs?: TSheet[]): string {
  const parts = css.split(SELECTOR_MARK);
  for (let at = 1; at < parts.length - 1; at += 2) {
    const token = parts[at]!;
    if (!token) {
      parts[at] = SELECTOR_MARK;
      continue;
    }
    const after = parts[at + 1]!;
    const suffix = after[0] === '{' ? '' : SUFFIX.exec(after)![0];
    parts[at + 1] = after.slice(suffix.length);
    if (token.includes(' ')) {
      // Another sheet's selector. We cannot know how that sheet will be used, so it matches both ways.
      const [long, index, id] = token.split(' ');
      const other = refs?.find((sheet) => sheet.id === id) ?? { pre, min: !!short };
      parts[at] = selectorFor(other.pre! + id, (other.min ? index : long) + suffix, 'ac');
    } else parts[at] = selectorFor(key, (short?.get(token) ?? token) + suffix, modes);
  }
  return parts.join('');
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
  const css = sheet.css.replaceAll(KEY_MARK, naming.key).replaceAll(PRE_MARK, pre);
  const rules = css ? fillSelectors(css, pre, naming, modes, sheet.refs).split(SELECTOR_MARK) : [];
  return sheet.layer ? putInLayer(rules, sheet.layer) : rules;
}
