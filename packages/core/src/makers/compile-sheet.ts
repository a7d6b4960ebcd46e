import { flatten } from '../compiler/flatten.ts';
import { hash } from '../compiler/hash.ts';
import { hoist } from '../compiler/hoist.ts';
import { RULE_MARK, SELECTOR_MARK } from '../compiler/markers.ts';
import { splitRules } from '../compiler/split-rules.ts';
import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { unread } from '../host/shared-values.ts';
import { createNaming } from '../resolver/naming.ts';
import { during } from '../utilities/run.ts';
import { utils } from '../utilities/utils.ts';
import { sheetOn } from './extracted.ts';
import { selectedTokens } from './fill.ts';
import { assertMaker, optionsOf } from './options.ts';
import type { TSheet, TStyleSheetMaker } from './types.ts';

const compiled = /* @__PURE__ */ new WeakMap<object, TSheet>();
const shortTokens = /* @__PURE__ */ new WeakMap<TSheet, ReadonlyMap<string, string>>();
const running: unknown[] = [];

const labelOf = (maker: TStyleSheetMaker): string => `Sheet "${optionsOf(maker).name ?? (maker.name || 'anonymous')}"`;

function markReference(sheet: TSheet, token: string): string {
  if (!shortTokens.has(sheet)) shortTokens.set(sheet, createNaming('', selectedTokens(sheet)).short!);
  return `${SELECTOR_MARK}${token} ${shortTokens.get(sheet)!.get(token) ?? token} ${sheet.id}${SELECTOR_MARK}`;
}

function makeRules(maker: TStyleSheetMaker, refs: Set<TSheet>): string[] {
  const refer = (other: unknown, token: string): string => {
    if (other === maker) return SELECTOR_MARK + token + SELECTOR_MARK;
    const sheet = compileSheet(other);
    if (sheet.pre) refs.add(sheet);
    return markReference(sheet, token);
  };
  const styles: unknown = during({ names: 0, refer }, () => maker(utils));
  if (typeof styles === 'string') return hoist(splitRules(styles));
  if (!isRules(styles))
    fail(
      `The maker returned ${Array.isArray(styles) ? 'an array' : String(styles)}. Return a style object or CSS text.`,
    );
  if (typeof styles.then === 'function') {
    // Our error reports it; a rejection later must not end the process as well.
    Promise.resolve(styles).catch(() => {});
    fail('The maker returned a promise. Await what it needs first, and keep the maker synchronous.');
  }
  return flatten(styles);
}

/** Runs a maker, whether or not it ran before. */
export function runMaker(maker: unknown): TSheet {
  assertMaker(maker);
  const { name, layer, lazy } = optionsOf(maker);
  if (running.includes(maker))
    fail(`${labelOf(maker)} is in a cycle of ref() calls. Keep the rules that join two sheets in one of them.`);
  const refs = new Set<TSheet>();
  let css: string;
  running.push(maker);
  try {
    css = unread(() => makeRules(maker, refs)).join(RULE_MARK);
  } catch (error) {
    // Markers in a key path read as the selectors they stand for.
    // oxlint-disable-next-line no-control-regex
    const reason = String((error as Error | undefined)?.message ?? error).replace(/^\[effcss] |[\x01-\x03]/g, '');
    fail(`${labelOf(maker)} failed. ${reason}`, error);
  } finally {
    running.pop();
  }
  const content = name || layer ? `${name ?? ''}\n${layer ?? ''}\n${css}` : css;
  const digest = hash(lazy ? `lazy\0${content}` : content);
  const id = name ? `${digest}-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}` : digest;
  return { id, css, layer, ...(lazy && { lazy }), ...(refs.size && { refs: [...refs] }) };
}

/** A maker's sheet. The maker runs once per process. */
export function compileSheet(maker: unknown): TSheet {
  let sheet = compiled.get(maker as object) ?? sheetOn(maker);
  if (!sheet) {
    sheet = runMaker(maker);
    compiled.set(maker as object, sheet);
  }
  return sheet;
}
