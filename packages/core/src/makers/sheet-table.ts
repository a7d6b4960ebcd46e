// Which maker has which key in one host. This is the only cache between a maker and its resolvers.
import type { THost } from '../host/host.ts';
import { settingsOf } from '../host/settings.ts';
import type { TMode } from '../resolver/naming.ts';
import { createResolve, type TResolve } from '../resolver/resolve.ts';
import type { TResolver } from '../resolver/types.ts';
import { bindSheet, type TBinding } from './bind-sheet.ts';
import type { TModes } from './fill.ts';
import type { TSheet, TStyleSheetMaker } from './types.ts';

/** A sheet's place in one host. Under each mode it has the resolver that components get. */
export interface TSlot extends Partial<Record<TMode, object>> {
  maker: TStyleSheetMaker;
  binding: TBinding;
  /** The binding's, unless the sheet is lazy. */
  resolves: TBinding['resolves'];
  /** The modes that have been asked for; none before first use. */
  modes?: TModes;
  resolver?: TResolver;
}

export interface TSheetTable {
  /** By key, in order of first use. */
  slots: Map<string, TSlot>;
  byMaker: WeakMap<object, TSlot>;
  /** Components that name a maker keep its slot, also after `remake` has given that to another. */
  inComponents: WeakMap<object, TSlot>;
}

/** Gives a maker's sheet, by running it or from a build. */
export type TSheetOf = (maker: unknown) => TSheet;

const createTable = (): TSheetTable => ({ slots: new Map(), byMaker: new WeakMap(), inComponents: new WeakMap() });

// Every call of `cx` and every render comes here, and a look-up by name is quicker than the one in `stateOf`.
export const tableOf = (host: THost): TSheetTable => (host.features.sheets ??= createTable()) as TSheetTable;

/** The binding that a maker has here, or would get. */
export function bindingOf(host: THost, maker: unknown, sheetOf: TSheetOf): TBinding {
  const { slots, byMaker } = tableOf(host);
  const known = byMaker.get(maker as object);
  if (known) return known.binding;
  const sheet = sheetOf(maker);
  const { pre, min } = sheet.pre ? sheet : settingsOf(host);
  let key = pre + sheet.id;
  // A remake has put other CSS under this key.
  while ((slots.get(key)?.binding.sheet.id ?? sheet.id) !== sheet.id) key += '_';
  return bindSheet(sheet, pre!, key, !!min);
}

function addSlot(host: THost, maker: TStyleSheetMaker, sheetOf: TSheetOf): TSlot {
  const { slots, byMaker } = tableOf(host);
  const binding = bindingOf(host, maker, sheetOf);
  const slot = slots.get(binding.naming.key) ?? { maker, binding, resolves: binding.resolves };
  slots.set(binding.naming.key, slot);
  byMaker.set(maker, slot);
  return slot;
}

export const slotOf = (host: THost, maker: unknown, sheetOf: TSheetOf): TSlot =>
  tableOf(host).byMaker.get(maker as object) ?? addSlot(host, maker as TStyleSheetMaker, sheetOf);

export const resolveOf = (slot: TSlot, mode: TMode): TResolve =>
  (slot.resolves[mode] ??= createResolve(slot.binding.naming, mode));
