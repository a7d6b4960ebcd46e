// An HTML minifier drops the form feeds between a tag's entries. That matters only once one of them has to change.
import { rulesOf, type TEntry } from './entry.ts';
import { notify, setEntries, type TRegistry } from './registry.ts';

/** For each rule, the id of the one entry that it names, or that the rules on both sides of it name. */
function ownersOf(rules: readonly string[], entries: readonly TEntry[]): (string | undefined)[] {
  // Attributes have the key in lower case. Parts name the key of their whole, so their rules go to the first of them.
  const ids = new Map(entries.map(({ id }) => [id.split('.')[0]!.toLowerCase(), id] as const).reverse());
  const longestFirst = [...ids.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.join('|').replace(/[^-\w|]/g, '\\$&'), 'g');
  const owners = rules.map((rule) => {
    const [first, second] = new Set(rule.toLowerCase().match(pattern));
    return second ? undefined : ids.get(first!);
  });
  let previous = -1;
  owners.forEach((owner, index) => {
    if (!owner) return;
    if (owners[previous] === owner) owners.fill(owner, previous, index);
    previous = index;
  });
  return owners;
}

/** Rules that cannot be traced to one entry stay where they are, in entries that nothing will change. */
function separate(whole: TEntry): TEntry[] {
  const rules = rulesOf(whole);
  const waiting = new Map(whole.holds!.map((entry) => [entry.id, entry]));
  const owners = ownersOf(rules, whole.holds!);
  const named = new Set(owners);
  const result: TEntry[] = [];
  for (let start = 0, end = 0; start < rules.length; start = end) {
    while (end < rules.length && owners[end] === owners[start]) end++;
    const owner = waiting.get(owners[start]!);
    // An entry with no rule of its own follows the untraced ones, so that its next form beats them.
    for (const other of owner ? waiting.values() : []) {
      if (other === owner) break;
      if (!named.has(other.id) && waiting.delete(other.id)) result.push(other);
    }
    waiting.delete(owners[start]!);
    result.push({ id: owner?.id ?? `${whole.id}~${start}`, note: owner?.note, rules: rules.slice(start, end) });
  }
  return [...result, ...waiting.values()];
}

/** Gives the entry `id` and its neighbours their own rules, if they came in a minified tag. */
export function unminify(registry: TRegistry, id: string): void {
  const { served, entries } = registry;
  if (served?.get(id)?.text !== '') return;
  const whole = registry.order.find(({ holds }) => holds?.some((entry) => entry.id === id));
  if (!whole) return;
  const parts = separate(whole).map((part) => {
    // One that was replaced since keeps its newer form.
    const current = entries.get(part.id);
    if (current && !whole.holds!.includes(current)) return current;
    served.set(part.id, part);
    return part;
  });
  const ids = new Set(parts.map((part) => part.id));
  served.delete(whole.id);
  setEntries(
    registry,
    registry.order.flatMap((entry) => (entry === whole ? parts : ids.has(entry.id) ? [] : entry)),
  );
  notify(registry);
}
