// A lazy sheet on one host: a part for each piece whose tokens have been resolved.
import type { THost } from '../../host/host.ts';
import type { TEntry } from '../../registry/entry.ts';
import { createPart } from '../../registry/parts.ts';
import { getEntry, notify, placeEntry, putEntry, type TOutput } from '../../registry/registry.ts';
import { createResolve } from '../../resolver/resolve.ts';
import { modesIn, noteOf, type TBinding } from '../bind-sheet.ts';
import type { TModes } from '../fill.ts';
import { tableOf, type TSlot } from '../sheet-table.ts';
import { putSheet } from '../use-sheet.ts';
import { canBeLazy, fillSome, headOf, isMinified, wholePartId } from './head.ts';
import { EMPTY, emptyParts, isLazy, makeWhole, partsOf } from './make-whole.ts';
import { AT_ONCE, createPlan, type TPlan } from './plan.ts';

/** A plan under one key. Requests share it, and its entries. */
interface TBoundPlan extends TPlan {
  head(modes: TModes): TEntry;
  part(index: number, modes: TModes): TEntry;
  indexOf(id: string): number | undefined;
}

function bindPlan(binding: TBinding): TBoundPlan {
  const { key } = binding.naming;
  const plan = createPlan(binding.sheet.css);
  const entries: Record<string, TEntry> = {};
  const compile = (index: number, modes: TModes): TEntry => {
    const rules = fillSome(binding, plan.pieces[index]!.css, modes);
    return createPart(key, [index], rules, rules.length ? noteOf(binding, modes) : EMPTY);
  };
  return {
    ...plan,
    head: (modes) => (entries[modes] ??= headOf(binding, modes)),
    part: (index, modes) => (entries[modes + index] ??= compile(index, modes)),
    indexOf(id) {
      // After the key come a dot, the number of digits, and the digits.
      const index = parseInt(id.slice(key.length + 2), 36);
      return plan.pieces[index] && createPart(key, [index], []).id === id ? index : undefined;
    },
  };
}

const plans = /* @__PURE__ */ new WeakMap<TBinding, TBoundPlan>();

/** Makes a slot's resolvers register what they resolve. Gives the function that brings the registry up to date. */
function follow(host: THost, slot: TSlot): () => void {
  const { registry } = host;
  const { binding } = slot;
  const { key } = binding.naming;
  if (!plans.has(binding)) plans.set(binding, bindPlan(binding));
  const plan = plans.get(binding)!;
  const wholeId = wholePartId(key);
  /** Only tokens that some piece needs, so paths from users cannot fill it. */
  const resolved = new Set([AT_ONCE]);
  let canInsert = true;

  const isCurrent = (): boolean => tableOf(host).slots.get(key) === slot;
  const isGrowing = (): boolean => !!slot.modes && isLazy(registry.entries.get(key)) && !registry.entries.has(wholeId);

  const release = (token: string): void => {
    for (const index of plan.byToken.get(token) ?? []) {
      if (!isGrowing()) return;
      if (!plan.pieces[index]!.needs.some((set) => set.every((each) => resolved.has(each)))) continue;
      const part = plan.part(index, slot.modes!);
      if (getEntry(registry, part.id) || !isGrowing()) continue;
      if (canInsert) putEntry(registry, part);
      else makeWhole(host, key);
    }
  };

  const onResolve = (tokens: readonly string[]): void => {
    for (const token of tokens) {
      if (resolved.has(token) || !plan.byToken.has(token) || !isCurrent()) continue;
      resolved.add(token);
      release(token);
    }
  };

  /** Learns the tokens and the modes of the parts that are there, and gives those parts all the modes. */
  const adopt = (parts: readonly TEntry[]): void => {
    const there = [registry.entries.get(key)!, ...parts];
    if (there.some(({ note }) => (modesIn(note) ?? slot.modes) !== slot.modes)) slot.modes = 'ac';
    const wanted = there.map(({ id }) => {
      const index = plan.indexOf(id);
      if (index === undefined) return id === key ? plan.head(slot.modes!) : undefined;
      const [only, other] = plan.pieces[index]!.needs;
      if (!other) for (const token of only!) resolved.add(token);
      return plan.part(index, slot.modes!);
    });
    const stale = wanted.filter((entry, at) => entry && entry.note !== there[at]!.note);
    if (!stale.length) return;
    if (!canInsert) return makeWhole(host, key);
    for (const entry of stale) placeEntry(registry, entry!);
    notify(registry);
  };

  const update = (): void => {
    // A server that has made the sheet whole no longer tells which rules it uses.
    if (registry.served?.has(key) && !isLazy(registry.served.get(key))) makeWhole(host, key);
    const head = registry.entries.get(key);
    if (!head) putEntry(registry, plan.head(slot.modes!));
    else if (isGrowing()) {
      canInsert = !isMinified(registry, key);
      adopt(partsOf(registry, key));
    } else if (emptyParts(registry, key, isLazy(head) ? wholeId : undefined)) {
      // A stream went on sending parts after this side had all the rules.
      notify(registry);
    }
    for (const token of resolved) release(token);
  };

  // Parts also come from a stream, and from other renders of the page. Ours have `insert`.
  const onChange: TOutput = (id) => {
    if (id && !id.startsWith(key)) return;
    const isNews = !id || id === key || (id[key.length] === '.' && !registry.entries.get(id)?.insert);
    if (!isCurrent()) registry.outputs.delete(onChange);
    else if (isNews && slot.modes && registry.entries.has(key)) update();
  };
  registry.outputs.add(onChange);
  slot.resolves = {
    a: createResolve(binding.naming, 'a', onResolve),
    c: createResolve(binding.naming, 'c', onResolve),
  };
  return update;
}

const updates = /* @__PURE__ */ new WeakMap<TSlot, () => void>();

/** Registers the sheet of a lazy maker for the slot's modes. */
export function putLazySheet(host: THost, slot: TSlot): void {
  if (!updates.has(slot) && canBeLazy(slot.binding.sheet)) updates.set(slot, follow(host, slot));
  if (canBeLazy(slot.binding.sheet)) updates.get(slot)!();
  if (!isLazy(host.registry.entries.get(slot.binding.naming.key))) putSheet(host, slot);
}
