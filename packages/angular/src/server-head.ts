import { DestroyRef, DOCUMENT, inject, makeStateKey, TransferState } from '@angular/core';
import type { IStyleProvider } from '@effcss/core';
import { headTags } from '@effcss/core/internal/server';

let lastKey = 0;

/** On a server, puts the provider's tags in the document's head once the app has rendered. */
export function writeHeadOnSerialize(provider: IStyleProvider, nonce?: string): void {
  const page = inject(DOCUMENT);
  let isAlive = true;
  inject(DestroyRef).onDestroy(() => (isAlive = false));

  // This runs when `BEFORE_APP_SERIALIZED` does, without bringing `@angular/platform-server` into a browser's bundle.
  // It returns nothing, so nothing is transferred.
  inject(TransferState).onSerialize(makeStateKey<void>(`effcss-${++lastKey}`), () => {
    if (!isAlive) return;
    isAlive = false;
    for (const { name, attributes, text } of headTags(provider, nonce)) {
      const tag = page.createElement(name);
      for (const [attribute, value] of Object.entries(attributes)) tag.setAttribute(attribute, value);
      tag.textContent = text;
      page.head.appendChild(tag);
    }
  });
}
