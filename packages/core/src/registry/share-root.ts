// Names come from content, so two providers on one root may have the same entry. A second copy of its rules would beat
// all that came between the two. So the entry stays where it first came, for as long as any of them has it.
import { hoist } from '../compiler/hoist.ts';
import { rulesOf, textOf, type TEntry } from './entry.ts';
import { mirrorsOn, type TMirror } from './mirror.ts';
import { createRegistry, notify, placeEntry, putEntry, removeEntry, setEntries, type TRegistry } from './registry.ts';

/** An entry's one place on the root, and the form that each registry has it in. */
interface TPlace {
  home: TRegistry;
  forms: Map<TRegistry, TEntry>;
  /** True while the forms differ. */
  isMixed?: boolean;
}

function unionOf(place: TPlace): TEntry | undefined {
  const distinct = [...new Map(Array.from(place.forms.values(), (entry) => [textOf(entry), entry])).values()];
  const [first] = distinct;
  place.isMixed = distinct.length > 1;
  return place.isMixed ? { id: first!.id, alone: first!.alone, rules: hoist(distinct.flatMap(rulesOf)) } : first;
}

/** Puts a registry between a mirror and its own, which holds the entries whose place is with that mirror. */
function route(mirror: TMirror, places: Map<string, TPlace>): void {
  const source = mirror.registry;
  const shown = createRegistry();
  const fed = new Set<string>();

  /** Notes our form of an entry. Gives its home and what that should show, if that has to change. */
  const settle = (id: string, entry: TEntry | undefined): [TRegistry, TEntry | undefined] | undefined => {
    const place: TPlace = places.get(id) ?? { home: places.get(id.split('.')[0]!)?.home ?? shown, forms: new Map() };
    const { home, forms } = place;
    if (entry) {
      fed.add(id);
      places.set(id, place);
      forms.set(source, entry);
    } else {
      fed.delete(id);
      forms.delete(source);
      if (!forms.size) places.delete(id);
    }
    const old = home.entries.get(id);
    // Many providers may have the one form, and then none need look at the others.
    if (old && forms.size && !place.isMixed && textOf(entry ?? old) === textOf(old)) return;
    const union = unionOf(place);
    return (old && textOf(old)) === (union && textOf(union)) ? undefined : [home, union];
  };

  const followAll = ({ entries, order }: TRegistry): void => {
    const homes = new Set([shown]);
    for (const id of new Set([...fed, ...entries.keys()])) {
      const [home, union] = settle(id, entries.get(id)) ?? [];
      if (!home) continue;
      homes.add(home);
      if (union) placeEntry(home, union);
      else home.entries.delete(id);
    }
    // Our own entries follow their registry's order, around those that we keep for others.
    const own = order.flatMap(({ id }) => shown.entries.get(id) ?? []).reverse();
    for (const home of homes) {
      const left = home.order.filter(({ id }) => home.entries.has(id));
      setEntries(home, home === shown ? left.map((entry) => (entries.has(entry.id) ? own.pop()! : entry)) : left);
      notify(home);
    }
  };

  const follow = (id?: string): void => {
    if (id === undefined) return followAll(source);
    const [home, union] = settle(id, source.entries.get(id)) ?? [];
    if (union) putEntry(home!, union);
    else if (home) removeEntry(home, id);
  };

  source.outputs.delete(mirror.update);
  source.outputs.add(follow);
  shown.outputs.add(mirror.update);
  mirror.registry = shown;
  mirror.leave = () => {
    source.outputs.delete(follow);
    followAll(createRegistry());
  };
  follow();
}

/** Most roots have only the `first` mirror, which then pays nothing. */
function createGroup(first?: TMirror): (mirror: TMirror) => void {
  const places = new Map<string, TPlace>();
  return (mirror) => {
    first ??= mirror;
    if (first === mirror) return;
    if (!first.leave) route(first, places);
    route(mirror, places);
  };
}

/** Joins a mirror with the others on its root, of any copy of the library. */
export function shareRoot(mirror: TMirror): void {
  const others = mirrorsOn(mirror.target.getRootNode());
  if (!others.join) {
    // Those that prepend have asked for a place ahead of the page's CSS, which the others must not get.
    const appending = createGroup(others.ofPage);
    const prepending = createGroup();
    others.join = (joining) => (joining.options.prepend ? prepending : appending)(joining);
  }
  others.join(mirror);
}
