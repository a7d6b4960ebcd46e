import {
  type ApplicationRef,
  Component,
  CSP_NONCE,
  input,
  signal,
  ViewEncapsulation,
  type EnvironmentProviders,
  type Provider,
  type Type,
} from '@angular/core';
import { createApplication, provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { EffCSS, injectRecipe, injectStyles, provideEffCSS } from '@effcss/angular';
import type { TProviderOptions } from '@effcss/core';
import type { TScene } from '../../app/driver.ts';
import { box } from '../../app/recipes.ts';
import { card, wideCard } from '../../app/sheets.ts';
import { OnlyModuleCss, WithBanner, WithExits } from './leaving.ts';

@Component({ selector: 'app-plain', template: `<p [class]="s('card.size:s')"></p>` })
export class Plain {
  readonly sheet = input.required<TScene['sheet']>();
  protected readonly s = injectStyles(this.sheet);
}

@Component({
  selector: 'app-with-function',
  encapsulation: ViewEncapsulation.ShadowDom,
  template: `<p [class]="s('card.size:s')"></p>`,
})
export class WithFunction {
  protected readonly s = injectStyles(card);
}

@Component({
  selector: 'app-with-directive',
  encapsulation: ViewEncapsulation.ShadowDom,
  imports: [EffCSS],
  template: `<button (click)="isOpen.set(true)"></button>
    @if (isOpen()) {
      <p [effcss]="card" effcssSelect="card.size:l"></p>
    }`,
})
export class WithDirective {
  protected readonly card = card;
  protected readonly isOpen = signal(false);
}

@Component({
  selector: 'app-with-child',
  encapsulation: ViewEncapsulation.ShadowDom,
  imports: [Plain],
  template: `<app-plain [sheet]="wideCard" />`,
})
export class WithChild {
  protected readonly wideCard = wideCard;
}

@Component({
  selector: 'app-with-recipe',
  encapsulation: ViewEncapsulation.ShadowDom,
  template: `<p [class]="boxOf({ size: 'l' })"></p>`,
})
export class WithRecipe {
  readonly recipe = input.required<typeof box>();
  protected readonly boxOf = injectRecipe(this.recipe);
}

@Component({
  imports: [WithChild, WithDirective, WithFunction, WithRecipe],
  template: `<app-with-function /><app-with-directive /><app-with-child /><app-with-recipe [recipe]="box" />`,
})
export class Encapsulated {
  protected readonly box = box;
}

@Component({
  selector: 'app-widget',
  imports: [Plain],
  providers: [provideEffCSS({ attrs: { pre: 'widget' } })],
  template: `<app-plain [sheet]="wideCard" />`,
})
export class Widget {
  protected readonly wideCard = wideCard;
}

@Component({ imports: [Plain, Widget], template: `<app-plain [sheet]="card" /><app-widget />` })
export class WithWidget {
  protected readonly card = card;
}

async function start(
  root: Type<unknown>,
  container: Element,
  providers: (Provider | EnvironmentProviders)[],
): Promise<ApplicationRef> {
  const app = await createApplication({ providers });
  app.bootstrap(root, container);
  await app.whenStable();
  return app;
}

/** Four components with `ViewEncapsulation.ShadowDom`, each styled in another way, and no set-up. */
export const mountEncapsulated = (container: Element): Promise<ApplicationRef> => start(Encapsulated, container, []);

/** An app with `CSP_NONCE`, and in it a component with a provider of its own. */
export const mountWithOptions = (
  container: Element,
  nonce: string,
  options?: TProviderOptions,
): Promise<ApplicationRef> =>
  start(WithWidget, container, [{ provide: CSP_NONCE, useValue: nonce }, options ? provideEffCSS(options) : []]);

export const hydrateBanner = (container: Element, hasProvider: boolean): Promise<ApplicationRef> =>
  start(WithBanner, container, [
    provideClientHydration(withIncrementalHydration()),
    hasProvider ? provideEffCSS() : [],
  ]);

export const mountExits = (container: Element): Promise<ApplicationRef> => start(WithExits, container, []);

/** An app with `CSP_NONCE` that injects nothing of ours. */
export const mountModuleCss = (container: Element, nonce: string): Promise<ApplicationRef> =>
  start(OnlyModuleCss, container, [{ provide: CSP_NONCE, useValue: nonce }, provideEffCSS()]);
