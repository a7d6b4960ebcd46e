import type { THost } from '../host/host.ts';
import { textOf } from '../registry/entry.ts';
import { getSwitchable, putSwitchable } from '../registry/switchboard.ts';
import { entryOf, modesIn, rebind } from './bind-sheet.ts';
import { compileSheet, runMaker } from './compile-sheet.ts';
import { makeWhole } from './lazy/make-whole.ts';
import { slotOf, tableOf } from './sheet-table.ts';
import type { TStyleSheetMaker } from './types.ts';
import { prepareFor } from './use-sheet.ts';

/** Puts the rules of `next` in the slot of `original`. */
export function remakeSheet(host: THost, next: unknown, original: unknown): void {
  // Both makers run before anything changes, so that a failure changes nothing.
  const sheet = next === original ? runMaker(next) : compileSheet(next);
  const slot = slotOf(host, original, compileSheet);
  makeWhole(host, slot.binding.naming.key);
  const { byMaker } = tableOf(host);
  byMaker.delete(original as object);
  byMaker.set(next as object, slot);
  slot.maker = next as TStyleSheetMaker;
  slot.binding = rebind(slot.binding, sheet);
  const old = getSwitchable(host.registry, slot.binding.naming.key);
  slot.modes ??= modesIn(old?.note);
  if (!slot.modes) return;
  const entry = entryOf(slot.binding, slot.modes);
  prepareFor(host, sheet);
  if (!old || textOf(old) !== textOf(entry)) putSwitchable(host.registry, entry);
}
