import { isDocumentWide } from '../compiler/hoist.ts';
import { createMirror, type TMirror, type TMirrorOptions } from './mirror.ts';
import { documentOf, isShadowRoot, type TTarget } from './options.ts';
import type { TRegistry } from './registry.ts';
import { readServerTags } from './server-tags.ts';

/**
 * Keeps `target` styled by `registry`, until the returned function is called.
 * A registry's `home` also takes over the server's tags there; other targets only get copies.
 */
export function connect(registry: TRegistry, target: TTarget, options: TMirrorOptions, home?: boolean): () => void {
  const page = documentOf(target);
  const mirror = createMirror(registry, target, options);
  const mirrors: TMirror[] = [mirror];
  if (home && isShadowRoot(target.getRootNode())) {
    mirrors.push(createMirror(registry, page, { nonce: options.nonce, owner: options.owner, only: isDocumentWide }));
  }
  for (const { update } of mirrors) registry.outputs.add(update);

  if (home) {
    // A router that replaces the head brings the next page's tags with it.
    const read = (options.onLoss = () => {
      registry.readLateTags = page.readyState === 'loading' ? read : undefined;
      readServerTags(registry, mirror, target, options.owner!);
    });
    read();
  }
  for (const each of mirrors) for (const id of registry.entries.keys()) if (!each.has(id)) each.update(id);

  return () => {
    if (home) registry.readLateTags = undefined;
    for (const { update, clear } of mirrors) {
      registry.outputs.delete(update);
      clear();
    }
  };
}
