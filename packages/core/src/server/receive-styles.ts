import { hostOf } from '../host/host.ts';
import { moduleEntries } from '../host/module-entries.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { textOf, type TEntry } from '../registry/entry.ts';
import { ENTRY_SEPARATOR } from '../registry/format.ts';
import { getEntry, putEntry } from '../registry/registry.ts';

/** The note of a sheet that has its classes or its attributes, but not both. */
const ONE_KIND = /^[ac]m?$/;

/** `known` with the kind of selector that only `received` has, if there is one. */
function widen(known: TEntry, received: TEntry): TEntry | undefined {
  const { note = '' } = received;
  if (!ONE_KIND.test(known.note ?? '') || note === known.note) return undefined;
  if (/^acm?$/.test(note)) return received;
  if (!ONE_KIND.test(note)) return undefined;
  return { ...received, note: `ac${note.slice(1)}`, text: textOf(known) + textOf(received) };
}

/**
 * Gives a provider the entries of a `<style>` that another one wrote for a part of its page: `labels` is the tag's
 * `data-entries`. What the provider has, its theme included, stays as and where it is.
 */
export function receiveStyles(provider: IStyleProvider, labels: string, css: string): void {
  const { registry } = hostOf(provider);
  const ofModules = new Set(moduleEntries().map(({ id }) => id));
  // A part finds its place from its whole, which must then be here too.
  for (const label of labels.split(' ')) {
    const id = label.split(':')[0]!;
    if (!ofModules.has(id)) ofModules.delete(id.split('.')[0]!);
  }
  const texts = css.split(ENTRY_SEPARATOR);
  for (const [index, label] of labels.split(' ').entries()) {
    const [id, note] = label.split(':') as [string, string?];
    if (ofModules.has(id)) continue;
    const received = { id, note, text: texts[index] ?? '', alone: note === 'theme' };
    const known = getEntry(registry, id);
    const entry = known ? widen(known, received) : received;
    if (entry) putEntry(registry, entry);
  }
}
