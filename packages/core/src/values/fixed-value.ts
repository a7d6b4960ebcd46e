import { idsIn } from './names.ts';
import type { TValue, TValueData } from './table.ts';

/** A value whose rules are the same on every page. */
export function fixedValue(data: TValueData): TValue {
  const { id, rules = [] } = data;
  const entry = { id, rules };
  return { data, needs: idsIn(rules.join('')), entryFor: () => entry };
}
