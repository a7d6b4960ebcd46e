import { RULE_MARK } from '../../compiler/markers.ts';
import type { THost } from '../../host/host.ts';
import { getEntry, notify, putEntry } from '../../registry/registry.ts';
import { noteOf } from '../bind-sheet.ts';
import { compileSheet } from '../compile-sheet.ts';
import { makerOf } from '../extracted.ts';
import { slotOf } from '../sheet-table.ts';
import type { TSheet } from '../types.ts';
import { prepareFor, useSheet } from '../use-sheet.ts';
import { canBeLazy, cutImports, fillSome, headOf, isMinified, wholePartId } from './head.ts';
import { emptyParts, isLazy, makeWhole } from './make-whole.ts';

/**
 * Registers all of a sheet whose names were resolved elsewhere, as classes or as attributes. A lazy one comes as its
 * own last part, where it settles the order whichever parts other renders of the page have sent or will send.
 */
export function deliverSheet(host: THost, sheet: TSheet): void {
  const { registry } = host;
  const maker = makerOf(sheet);
  const slot = slotOf(host, maker, compileSheet);
  const { binding } = slot;
  const { key } = binding.naming;
  if (canBeLazy(binding.sheet)) {
    const id = wholePartId(key);
    if (!getEntry(registry, id) && isMinified(registry, key)) makeWhole(host, key);
    const head = registry.entries.get(key);
    if (!head || isLazy(head)) {
      prepareFor(host, sheet);
      slot.modes = 'ac';
      if (!head) putEntry(registry, headOf(binding, 'ac'));
      if (registry.entries.has(id)) return;
      const rules = fillSome(binding, cutImports(sheet.css).rules.join(RULE_MARK), 'ac');
      putEntry(registry, { id, note: noteOf(binding, 'ac'), rules });
      // In a part for one mode, `:not()` would match the names of the other.
      if (emptyParts(registry, key, id)) notify(registry);
      return;
    }
  }
  useSheet(host, maker, 'c');
  useSheet(host, maker, 'a');
}
