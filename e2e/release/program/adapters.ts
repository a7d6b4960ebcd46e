import * as Angular from '@effcss/angular';
import type { IStyleProvider } from '@effcss/core';
import * as Solid from '@effcss/solid';
import * as Svelte from '@effcss/svelte';
import { createHandle } from '@effcss/svelte/kit';
import * as Vue from '@effcss/vue';
import type { TNuxtOptions } from '@effcss/vue/nuxt';
import { card, provider, type Card } from './core.ts';

type TClasses = [
  Angular.TClassResolver<Card>,
  Solid.TClassResolver<Card>,
  Svelte.TClassResolver<Card>,
  Vue.TClassResolver<Card>,
];
type TAttrs = [
  Angular.TAttrsResolver<Card>,
  Solid.TAttrsResolver<Card>,
  Svelte.TAttrsResolver<Card>,
  Vue.TAttrsResolver<Card>,
];

const classes: TClasses = [
  Angular.injectStyles(card),
  Solid.useStyles(card),
  Svelte.useStyles(card),
  Vue.useStyles(card),
];
const attrs: TAttrs = [Angular.injectAttrs(card), Solid.useAttrs(card), Svelte.useAttrs(card), Vue.useAttrs(card)];
export const names: string[] = classes.map((resolve) => resolve({ card: { tone: 'warn' } }));
export const attributes: Record<string, string>[] = attrs.map((resolve) => resolve('card.tone:info'));
export const providers: IStyleProvider[] = [
  Angular.injectProvider(),
  Solid.useProvider(),
  Svelte.useProvider(),
  Vue.useProvider(),
];

for (const { css, cx } of [Angular.injectCss(), Solid.useCss(), Svelte.useCss(), Vue.useCss()]) cx(css({ top: 0 }));
for (const appearance of [
  Angular.injectAppearance(),
  Solid.useAppearance(),
  Svelte.useAppearance(),
  Vue.useAppearance(),
]) {
  appearance.setTheme('sea');
  appearance.setScheme(null);
}

export const bindings: [Solid.TStylesBinding, Svelte.TStylesBinding, Vue.TStylesBinding] = [
  [card, 'card'],
  [card, 'card'],
  [card, 'card'],
];
export const integrations = [
  Angular.provideEffCSS({ persist: true }),
  createHandle({ persist: true }),
  Solid.StyleProvider({ provider, children: null }),
];
export const nuxt: TNuxtOptions = { persist: true };
