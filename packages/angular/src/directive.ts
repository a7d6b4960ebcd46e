import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import type { TSelector, TStyleSheetMaker } from '@effcss/core';
import { attachRoot, attrsResolver, styleElement } from '@effcss/core/internal/adapter';
import { injectAttachedProvider } from './shadow-roots';

/**
 * Styles an element through data attributes, on a server and in shadow roots too, and leaves its classes alone.
 * @example <div [effcss]="card" [effcssSelect]="['card', wide() && 'card.size:l']"></div>
 */
@Directive({ selector: '[effcss]' })
export class EffCSS<C = unknown> {
  /** The maker. */
  readonly effcss = input.required<TStyleSheetMaker<C>>();
  /** Selectors of its contract: a path, a list of paths or an object. */
  readonly effcssSelect = input<TSelector<NoInfer<C>>>();

  constructor() {
    const provider = injectAttachedProvider(attachRoot);
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    effect(() => styleElement(element, this, attrsResolver(provider, this.effcss())(this.effcssSelect())));
  }
}
