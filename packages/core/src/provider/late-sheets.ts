import { modesIn } from '../makers/bind-sheet.ts';
import type { TEntry } from '../registry/entry.ts';
import type { TRegistry } from '../registry/registry.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TSheetTable } from './sheet-table.ts';
import type { TSwitchboard } from './switchboard.ts';

/** A stream may bring a sheet that the browser uses already, for another mode or switched off. Both sides count. */
export function followLateSheets(registry: TRegistry, table: TSheetTable, board: TSwitchboard): void {
  const seen = new WeakSet<TEntry>(registry.served?.values() ?? []);
  registry.outputs.add((id) => {
    if (id !== undefined) return;
    for (const sent of registry.served?.values() ?? []) {
      if (seen.has(sent)) continue;
      seen.add(sent);
      const slot = table.slots.get(sent.id);
      const used = slot?.modes;
      if (!used) continue;
      slot.modes = undefined;
      for (const mode of used + (modesIn(sent.note) ?? '')) table.use(slot.maker, mode as TMode);
      if (sent.note === 'off') board.set(sent.id, false);
    }
  });
}
