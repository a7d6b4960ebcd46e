import { afterEveryRender, DestroyRef, ElementRef, inject } from '@angular/core';
import type { IStyleProvider } from '@effcss/core';
import { whenRemoved, type TAttachRoot } from '@effcss/core/internal/adapter';
import { injectTreeProvider, isInBrowser } from './tree-provider';

/**
 * As `injectTreeProvider`. Until the calling component or directive has left the page, this also styles the shadow root
 * that its element is in, and the one that `ViewEncapsulation.ShadowDom` gave that element.
 */
export function injectAttachedProvider(attachRoot: TAttachRoot): IStyleProvider | undefined {
  const provider = injectTreeProvider();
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
