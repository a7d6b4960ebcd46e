// Parts of a page that come and go, beside parts that stay.
import { Component, signal, ViewEncapsulation, type AnimationCallbackEvent } from '@angular/core';
import { injectStyles, provideEffCSS } from '@effcss/angular';
import { css } from '@effcss/core/css';
import { card, wideCard } from '../../app/sheets.ts';

@Component({
  selector: 'app-banner',
  providers: [provideEffCSS()],
  template: `<p [class]="s('card.size:l')"></p>`,
})
export class Banner {
  protected readonly s = injectStyles(card);
}

@Component({
  selector: 'app-footer',
  template: `<p [class]="s('card.size:s')"></p>
    <p [class]="wide('card.size:s')"></p>`,
})
export class Footer {
  protected readonly s = injectStyles(card);
  protected readonly wide = injectStyles(wideCard);
}

@Component({
  selector: '[id=app]',
  imports: [Banner, Footer],
  template: `<button (click)="isOpen.set(false)"></button>
    @if (isOpen()) {
      <app-banner />
    }
    @defer (hydrate never) {
      <app-footer />
    }`,
})
export class WithBanner {
  protected readonly isOpen = signal(true);
}

@Component({ selector: 'div[id=app]', template: `<p [class]="narrow"></p>` })
export class OnlyModuleCss {
  protected readonly narrow = css({ width: 7 });
}

@Component({
  selector: 'app-toast',
  encapsulation: ViewEncapsulation.ShadowDom,
  template: `<p [class]="s('card.size:s')"></p>`,
})
export class Toast {
  protected readonly s = injectStyles(card);
}

/** Each ends an exit animation. */
export const exits: (() => void)[] = [];

@Component({
  imports: [Banner, Toast],
  template: `<button (click)="isOpen.set(false)"></button>
    @if (isOpen()) {
      <app-toast (animate.leave)="leave($event)" />
      <app-banner (animate.leave)="leave($event)" />
    }`,
})
export class WithExits {
  protected readonly isOpen = signal(true);

  protected leave(event: AnimationCallbackEvent): void {
    exits.push(() => event.animationComplete());
  }
}
