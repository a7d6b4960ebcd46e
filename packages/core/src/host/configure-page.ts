import { closeMirror, connect } from '../registry/connect.ts';
import { ENTRIES_ATTRIBUTE } from '../registry/format.ts';
import { createHost, HOST } from './host.ts';
import { pageHost, pageScope, type TPageHost } from './page-host.ts';
import { readSettings } from './settings.ts';
import type { TProviderOptions } from './types.ts';

/** Gives the default host its options. They may come after the first style, and still say where rules go. */
export function configurePage(options: TProviderOptions): TPageHost {
  const settings = readSettings(options);
  const { target, pre: owner } = settings;
  const { nonce } = options;
  pageScope()[HOST] ??= createHost();
  const host = pageHost();
  const { registry } = host;
  // The one that the host opened by itself.
  const mirror = host.disconnect ? undefined : registry.home;
  host.options = options;
  host.features.settings = settings;
  if (mirror && !options.target && !options.insert && !options.prepend) {
    Object.assign(mirror.options, { nonce, owner });
    for (const chunk of mirror.chunks) {
      // What was written before the nonce was known is written again with it.
      if (nonce && chunk.tag?.nonce !== nonce && !chunk.tag?.hasAttribute(ENTRIES_ATTRIBUTE)) chunk.entries = [];
    }
    mirror.readTags!();
    mirror.update();
  } else if (target) {
    host.disconnect?.();
    if (mirror) closeMirror(mirror);
    host.disconnect = connect(registry, target, { ...options, owner }, true);
  }
  return host;
}
