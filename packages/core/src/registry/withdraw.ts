import { OWNER_ATTRIBUTE } from './format.ts';
import { documentOf, findNonce, type TMirrorOptions } from './options.ts';
import { notify, setEntries, type TRegistry } from './registry.ts';
import { toStyleTags } from './serialize.ts';
import { unminify } from './unminify.ts';

/** Leaves the server's entries in `registry.served` on the page, as free tags that a later provider can take. */
function handBack({ served }: TRegistry, { target, owner, nonce }: TMirrorOptions): void {
  const entries = [...(served?.values() ?? [])];
  // The theme and the order of layers serve the other entries, and leave with the last of them.
  if (entries.every(({ note }) => note === 'theme' || note === 'layers')) return;
  const page = documentOf(target!);
  const first = target!.querySelector(`style[${OWNER_ATTRIBUTE}="${owner}"]`);
  for (const { attributes, text } of toStyleTags(entries, owner!, nonce ?? findNonce(page))) {
    const tag = page.createElement('style');
    for (const name in attributes) tag.setAttribute(name, attributes[name]!);
    tag.textContent = text;
    first?.before(tag);
  }
}

/**
 * Empties a registry, but for the styles of modules if it `isShared`. What the server sent and nothing has `used` stays
 * on the page: it styles parts that have not hydrated, and may never.
 */
export function withdraw(
  registry: TRegistry,
  used: Iterable<string>,
  options: TMirrorOptions,
  isShared: boolean,
): void {
  for (const id of used) {
    unminify(registry, id);
    registry.served?.delete(id);
  }
  const kept = registry.order.filter(({ note }) => isShared && !note);
  for (const { id } of kept) registry.served?.delete(id);
  for (const id of registry.served?.keys() ?? []) if (!registry.entries.has(id)) registry.served!.delete(id);
  handBack(registry, options);
  registry.served = registry.parked = undefined;
  setEntries(registry, kept);
  notify(registry);
}
