import { afterEveryRender, DestroyRef, ElementRef, inject } from '@angular/core';
import type { IStyleProvider } from '@effcss/core';
import { attachRoot, whenRemoved } from '@effcss/core/internal/adapter';
import { injectProvider, isInBrowser } from './provider';

/**
 * The tree's provider. Until the calling component or directive has left the page, the provider also styles the shadow root that
 * its element is in, and the one that `ViewEncapsulation.ShadowDom` gave that element.
 */
export function injectAttachedProvider(): IStyleProvider {
  const provider = injectProvider();
  const element = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement;
  if (!element || !isInBrowser()) return provider;

  const destroyRef = inject(DestroyRef);
  const attach = (root: Node | null): void => {
    if (!(root instanceof ShadowRoot)) return;
    const detach = attachRoot(provider, root);
    // With `animate.leave`, an element outlives its component.
    destroyRef.onDestroy(() => whenRemoved(element, detach));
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
