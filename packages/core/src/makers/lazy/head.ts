import { isPreamble } from '../../compiler/hoist.ts';
import { RULE_MARK } from '../../compiler/markers.ts';
import type { TEntry } from '../../registry/entry.ts';
import type { TRegistry } from '../../registry/registry.ts';
import { noteOf, type TBinding } from '../bind-sheet.ts';
import { fillSheet, type TModes } from '../fill.ts';
import type { TSheet } from '../types.ts';
import { EMPTY, LAZY, partsOf } from './make-whole.ts';

/** A namespace holds only in the stylesheet that declares it, so such a sheet stays in one piece. */
export const canBeLazy = ({ lazy, css }: TSheet): boolean => !!lazy && !/@namespace/i.test(css);

const hasImports = (css: string): boolean => /@import/i.test(css);

// oxlint-disable-next-line no-control-regex -- a rule is text and marked selectors, up to the mark between rules
const RULE_OR_MARK = /\x01\x01|(?:[^\x01]+|\x01[^\x01]+\x01)+/g;

/** A sheet's marked rules: those up to its last import, and the rest. */
export function cutImports(css: string): { imports: string[]; rules: string[] } {
  const rules = css.match(RULE_OR_MARK)?.filter((each) => each !== RULE_MARK) ?? [];
  return { imports: rules.splice(0, hasImports(css) ? rules.findLastIndex(isPreamble) + 1 : 0), rules };
}

/** Some of a sheet's marked rules as CSS. */
export const fillSome = ({ sheet, pre, naming }: TBinding, css: string, modes: TModes): string[] =>
  fillSheet({ ...sheet, css }, pre, naming, modes);

/** The entry under a lazy sheet's key. It keeps the sheet's place, and its layer's, and has the imports. */
export function headOf(binding: TBinding, modes: TModes): TEntry {
  const { css, layer } = binding.sheet;
  const rules = hasImports(css) ? fillSome(binding, cutImports(css).imports.join(RULE_MARK), modes) : [];
  if (layer) rules.push(`@layer ${layer}{}`);
  return { id: binding.naming.key, note: noteOf(binding, modes) + LAZY, rules };
}

/** The part that has every rule. It sorts after all others. */
export const wholePartId = (key: string): string => `${key}.all`;

/** True if the sheet came in a tag that has lost the borders between its entries, so nothing can go between them. */
export const isMinified = (registry: TRegistry, key: string): boolean =>
  registry.order.some(({ holds }) => holds?.some(({ id }) => id === key)) ||
  partsOf(registry, key).some(({ note, text }) => note !== EMPTY && text === '');
