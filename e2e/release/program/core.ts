import { createProvider, defineSheet, prepareOverrideValues, useStyleProvider } from '@effcss/core';
import type * as Core from '@effcss/core';
import {
  css,
  cx,
  injectGlobal,
  keyframes,
  type ClassNamesArg,
  type CSSInterpolation,
  type CSSObject,
} from '@effcss/core/css';
import { appearanceScript, extractCritical, injectStyles, type TAppearanceScriptOptions } from '@effcss/core/server';
import { effcss, type TPluginOptions } from '@effcss/vite';

export type Card = { card: { tone: 'info' | 'warn'; title: Record<string, never> } };

const padded = ({ theme }: Core.TStyleSheetUtils): Core.TRules => ({ padding: theme.space(2) });
export const card: Core.TStyleSheetMaker<Card> = defineSheet<Card>(
  (utils) => ({ [utils.select('card')]: padded(utils), [utils.select('card.tone:warn')]: { color: 'crimson' } }),
  { name: 'card', layer: 'parts' },
);

const scheme: Core.TScheme = 'dark';
const attrs: Core.TProviderAttrs = { pre: 'app', min: true, mode: 'c', scheme };
const options: Core.TProviderOptions = { attrs, nonce: 'n', layers: ['parts'], persist: 'key', noscript: false };
export const provider: Core.IStyleProvider = createProvider(options);
useStyleProvider({ global: true, emulate: true }).dispose();

const values: Core.TThemeValues = { color: 'teal', $dark: { neutral: 'black' } };
provider.theme.add(values, 'sea');
provider.theme.update({ space: 4 }, 'sea');
provider.theme.switch('sea');
provider.theme.delete('sea');
provider.scheme = null;
export const override: Core.TOverrideAttrs = { values: prepareOverrideValues({ space: 4 }) };

const path: Core.TPath<Card> = 'card.tone:warn';
const selector: Core.TSelector<Card> = { card: { tone: 'info' } };
export const resolvers: [Core.TResolver<Card>, Core.TResolver<Card>] = [provider.use(card)[0], provider.remake(card)];
export const className: string = provider.cx.join(provider.cx(card, path, selector), false);
export const attributes: Record<string, string> = provider.dx.join(provider.dx(card, path), null);
// @ts-expect-error The contract has no such tone.
provider.cx(card, 'card.tone:loud');
provider.off(card);
provider.on([card]);
export const isOn: boolean = provider.status(card);
export const sheets: CSSStyleSheet[] = provider.stylesheets(card);
export const undo: (() => void)[] = [provider.attach(window), provider.subscribe(() => provider.tune({ x: 1 }, card))];

const object: CSSObject = { color: 'red', '&:hover': { animationName: keyframes({ to: { opacity: 0 } }) } };
const interpolation: CSSInterpolation = [object, null];
const names: ClassNamesArg = ['a', { b: true }];
export const joined: string = cx(
  css(interpolation),
  css`
    top: ${1}px;
  `,
  names,
);
injectGlobal({ body: object });

const script: TAppearanceScriptOptions = { nonce: 'n', pre: 'app', persist: true, tag: false };
export const texts: string[] = [appearanceScript(script), provider.toString(), provider.flush(), provider.css(card)];
export const critical: { css: string; html: string; ids: string[] } = extractCritical('<p></p>');
export const response: Response = injectStyles(provider, new Response(''));
export const stream: ReadableStream<Uint8Array> = new ReadableStream<string>().pipeThrough(injectStyles(provider));

const build: TPluginOptions = { include: '**/*.css.ts', exclude: /x/, runtime: false, pre: 'app', min: true };
export const plugins: { name: string }[] = effcss({
  ...build,
  layers: ['parts'],
  theme: values,
  themes: { sea: values },
});
