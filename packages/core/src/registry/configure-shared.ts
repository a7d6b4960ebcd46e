import { closeMirror, connect } from './connect.ts';
import { ENTRIES_ATTRIBUTE } from './format.ts';
import type { TMirror } from './mirror.ts';
import type { TMirrorOptions } from './options.ts';
import { createRegistry, type TRegistry } from './registry.ts';
import { pageDocument, pageState, sharedRegistry } from './shared-registry.ts';

function changeOptions(mirror: TMirror, options: TMirrorOptions): void {
  Object.assign(mirror.options, options);
  for (const chunk of mirror.chunks) {
    // What was written before the nonce was known is written again with it.
    const lacksNonce = options.nonce && chunk.tag?.nonce !== options.nonce;
    if (lacksNonce && !chunk.tag?.hasAttribute(ENTRIES_ATTRIBUTE)) chunk.entries = [];
  }
  mirror.onLoss!();
  mirror.update();
}

/** The shared registry, for the shared provider. That may come after the first style, and still say where rules go. */
export function configureSharedRegistry(options: TMirrorOptions): TRegistry {
  const state = pageState();
  const target = options.target ?? pageDocument();
  if (!target) return sharedRegistry();
  if (state.mirror && !options.target && !options.insert && !options.prepend) changeOptions(state.mirror, options);
  else {
    state.disconnect?.();
    if (state.mirror) closeMirror(state.mirror);
    state.mirror = undefined;
    state.disconnect = connect((state.registry ??= createRegistry()), target, options, true);
  }
  return state.registry!;
}
