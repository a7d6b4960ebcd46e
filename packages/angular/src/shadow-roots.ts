import { afterEveryRender, DestroyRef, ElementRef, inject } from '@angular/core';
import type { IStyleProvider } from '@effcss/core';
import { injectProvider, isInBrowser } from './provider';

/**
 * The tree's provider. While the calling component or directive lives, the provider also styles the shadow root that
 * its element is in, and the one that `ViewEncapsulation.ShadowDom` gave that element.
 */
export function injectAttachedProvider(): IStyleProvider {
  const provider = injectProvider();
  const element = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
  if (!element || !isInBrowser()) return provider;

  const destroyRef = inject(DestroyRef);
  const attach = (root: Node | null): void => {
    if (root instanceof ShadowRoot) destroyRef.onDestroy(provider.attach(root));
  };
  attach(element.shadowRoot);
  if (element.isConnected) attach(element.getRootNode());
  else {
    // Projected content may be created long before it is shown.
    const waiting = afterEveryRender({
      write() {
        if (!element.isConnected) return;
        waiting.destroy();
        attach(element.getRootNode());
      },
    });
  }
  return provider;
}
