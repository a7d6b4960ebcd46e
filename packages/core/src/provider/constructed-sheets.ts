import { textOf } from '../registry/entry.ts';
import type { TOutput, TRegistry } from '../registry/registry.ts';

export interface TConstructedSheets {
  /** One constructed stylesheet per entry, which follows that entry. */
  get(ids: readonly string[]): CSSStyleSheet[];
  clear(): void;
}

export function createConstructedSheets(registry: TRegistry): TConstructedSheets {
  const sheets = new Map<string, CSSStyleSheet>();

  const update: TOutput = (changed) => {
    for (const id of changed === undefined ? sheets.keys() : [changed]) {
      const entry = registry.entries.get(id);
      sheets.get(id)?.replaceSync(entry ? textOf(entry) : '');
    }
  };

  return {
    get(ids) {
      if (typeof CSSStyleSheet === 'undefined') return [];
      registry.outputs.add(update);
      return ids.map((id) => {
        if (!sheets.has(id)) {
          sheets.set(id, new CSSStyleSheet());
          update(id);
        }
        return sheets.get(id)!;
      });
    },
    clear() {
      registry.outputs.delete(update);
      for (const sheet of sheets.values()) sheet.replaceSync('');
      sheets.clear();
    },
  };
}
