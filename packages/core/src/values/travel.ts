// The modules of Server Components never run in a browser, so the values that their styles use travel as data.
import { treeHost } from '../host/page-host.ts';
import { sharedValues } from '../host/shared-values.ts';
import { define } from './define.ts';
import { fixedValue } from './fixed-value.ts';
import { idsIn } from './names.ts';
import { useValues, type TTable, type TValueData } from './table.ts';
import { tokenValue } from './token-value.ts';

/** The values that some CSS mentions, and those that they do. Each is always the same object. */
export function valuesIn(css: string): TValueData[] {
  const table = sharedValues() as TTable | undefined;
  const ids = new Set(table ? idsIn(css) : []);
  for (const id of ids) for (const needed of table!.values.get(id)?.needs ?? []) ids.add(needed);
  return [...ids].flatMap((id) => table!.values.get(id)?.data ?? []);
}

/** Puts what `valuesIn` gave on a tree's provider, or else on the page. */
export function receiveValues(provider: object | undefined, values: readonly TValueData[]): void {
  for (const data of values) define(data.themes ? tokenValue(data) : fixedValue(data));
  useValues(
    treeHost(provider),
    values.map(({ id }) => id),
  );
}
