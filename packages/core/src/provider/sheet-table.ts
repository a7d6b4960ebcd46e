import { bindSheet, entryOf, modesIn, noteOf, rebind, type TBinding } from '../makers/bind-sheet.ts';
import { compileSheet, runMaker } from '../makers/compile-sheet.ts';
import type { TModes } from '../makers/fill.ts';
import type { TSheet, TStyleSheetMaker } from '../makers/types.ts';
import { textOf } from '../registry/entry.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TResolver } from '../resolver/types.ts';
import type { TSwitchboard } from './switchboard.ts';

/** A sheet's place in one provider. */
export interface TSlot {
  maker: TStyleSheetMaker;
  binding: TBinding;
  /** The modes that have been asked for; none before first use. */
  modes?: TModes;
  resolver?: TResolver;
}

/** Which maker has which key in one provider. */
export interface TSheetTable {
  readonly slots: ReadonlyMap<string, TSlot>;
  /** The key that a maker has here, or would get. */
  keyOf(maker: unknown): string;
  /** A maker's slot, if it has one. */
  find(maker: unknown): TSlot | undefined;
  /** A maker's slot. With a `mode`, its rules are registered and match that mode. */
  use(maker: unknown, mode?: TMode): TSlot;
  remake(next: unknown, original: unknown): TSlot;
  clear(): void;
}

export interface TSheetTableOptions {
  pre: string;
  min: boolean;
  /** Called before a sheet's rules are registered. */
  beforeWrite(sheet: TSheet): void;
}

export function createSheetTable(board: TSwitchboard, { pre, min, beforeWrite }: TSheetTableOptions): TSheetTable {
  const slots = new Map<string, TSlot>();
  let byMaker = new WeakMap<object, TSlot>();

  const keyOf = (maker: unknown): string => {
    const known = byMaker.get(maker as object);
    if (known) return known.binding.naming.key;
    const { id } = compileSheet(maker);
    let key = pre + id;
    // A remake has put other CSS under this key.
    while ((slots.get(key)?.binding.sheet.id ?? id) !== id) key += '_';
    return key;
  };

  const slotOf = (maker: unknown): TSlot => {
    const key = keyOf(maker);
    let slot = slots.get(key);
    if (!slot) {
      slot = { maker: maker as TStyleSheetMaker, binding: bindSheet(compileSheet(maker), pre, key, min) };
      slots.set(key, slot);
    }
    byMaker.set(maker as object, slot);
    return slot;
  };

  const addMode = (slot: TSlot, mode: TMode): void => {
    const { binding } = slot;
    const note = board.get(binding.naming.key)?.note;
    const modes = slot.modes ?? modesIn(note) ?? mode;
    slot.modes = modes === mode ? mode : 'ac';
    beforeWrite(binding.sheet);
    if (note !== noteOf(binding, slot.modes)) board.put(entryOf(binding, slot.modes));
  };

  const use = (maker: unknown, mode?: TMode): TSlot => {
    const slot = byMaker.get(maker as object) ?? slotOf(maker);
    if (mode && slot.modes !== mode && slot.modes !== 'ac') addMode(slot, mode);
    return slot;
  };

  return {
    slots,
    keyOf,
    use,
    find: (maker) => byMaker.get(maker as object),
    remake(next, original) {
      // Both makers run before anything changes, so that a failure changes nothing.
      const sheet = next === original ? runMaker(next) : compileSheet(next);
      const slot = use(original);
      byMaker.delete(original as object);
      byMaker.set(next as object, slot);
      slot.maker = next as TStyleSheetMaker;
      slot.binding = rebind(slot.binding, sheet);
      const old = board.get(slot.binding.naming.key);
      slot.modes ??= modesIn(old?.note);
      if (slot.modes) {
        const entry = entryOf(slot.binding, slot.modes);
        beforeWrite(sheet);
        if (!old || textOf(old) !== textOf(entry)) board.put(entry);
      }
      return slot;
    },
    clear() {
      slots.clear();
      byMaker = new WeakMap();
    },
  };
}
