// A host's themes, and its choice among them. How they reach the page is up to an output.
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { listenersOf } from '../host/listeners.ts';
import { readPageState, themesIn, type TPageState } from '../host/page-state.ts';
import { settingsOf } from '../host/settings.ts';
import { sharedValues } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { documentOf, type TTarget } from '../registry/options.ts';
import type { TTag } from '../registry/serialize.ts';
import { tokenSupport } from './built-tokens.ts';
import { assertScheme, toChoice } from './choice.ts';
import { closeChooser, createChooser, persistChoice, setChoice, type TChooser } from './chooser.ts';
import { ROOTS } from './defaults.ts';
import { themingsOn } from './on-root.ts';
import { defineOverride } from './override-element.ts';
import type { TAppearance, TChoice, TScheme, TThemeValues } from './types.ts';
import { patch } from './values.ts';

/** The theme sheet, or with no runtime a CSS file. */
export interface TThemeOutput {
  /** Makes sure that the page has the themes' rules, or with `isNewCss` their latest. True if it told the listeners. */
  render(theming: TTheming, isNewCss?: boolean): boolean;
  /** What to do about a theme that is missing. */
  advice: string;
  /** An entry as a response holds it. */
  forResponse?(theming: TTheming, entry: TEntry): TEntry;
  /** Where no CSS can have the preset built in: the tags that set it on a page. */
  presetTags?(theming: TTheming): TTag[];
}

export interface TTheming {
  readonly host: THost;
  readonly output: TThemeOutput;
  /** By name. `''` comes first, and holds what was changed in the default theme. */
  readonly themes: Map<string, TThemeValues>;
  /** The choice for a page with no attributes. On a server it is the only one. */
  preset: TChoice;
  chooser?: TChooser;
  /** The choice in force, and that without what a browser chose or saved. Each is replaced only when it changes. */
  appearance: TAppearance;
  serverAppearance: TAppearance;
  /** The server's state as last read, while more of it may be streaming in. */
  streamed?: string;
  /** True when shadow roots inherit the theme from their page. */
  isRootOnly?: boolean;
  /** The default theme without the roots that were assigned to the provider. */
  unassigned: TThemeValues;
  /** Worked out on demand: the variables that differ by scheme. */
  schemed?: Set<string>;
}

/** True for a theme that was added, or that tokens declare. */
const hasTheme = (theming: TTheming, name: string): boolean => namesOf(theming).includes(name);

/** What `choices` come to, the last one winning. */
function appearanceOf(theming: TTheming, last: TAppearance, ...choices: (TChoice | undefined)[]): TAppearance {
  let theme = '';
  let scheme: TScheme = null;
  for (const choice of choices) {
    if (hasTheme(theming, choice?.theme as string)) theme = choice!.theme!;
    if (choice?.scheme !== undefined) scheme = choice.scheme;
  }
  return last.theme === theme && last.scheme === scheme ? last : { theme, scheme };
}

/** Makes the page follow a change of the choice, or with `isNewCss` of the themes. */
export function settle(theming: TTheming, isNewCss?: boolean): void {
  if (tokenSupport()?.follow(theming)) isNewCss = true;
  const { appearance: before, preset, chooser, output, host } = theming;
  const now = (theming.appearance = appearanceOf(theming, before, preset, chooser?.chosen));
  theming.serverAppearance = appearanceOf(theming, theming.serverAppearance, preset);
  // A server's choice is part of its CSS.
  isNewCss ||= !chooser && now !== before;
  if (sharedValues()?.follow(theming, isNewCss)) isNewCss = true;
  if (isNewCss) theming.schemed = undefined;
  const hasTold = (isNewCss || now.theme || now.scheme) && output.render(theming, isNewCss);
  if (now !== before && !hasTold) listenersOf(host)?.announce();
}

export function choose(theming: TTheming, choice: TChoice): void {
  if (theming.chooser) setChoice(theming.chooser, choice);
  else theming.preset = { ...theming.preset, ...choice };
  settle(theming);
}

export const chooseScheme = (theming: TTheming, scheme: TScheme): void =>
  choose(theming, { scheme: assertScheme(scheme) });

export function chooseTheme(theming: TTheming, theme = ''): void {
  valuesOf(theming, theme);
  choose(theming, { theme });
}

const themeStateIn = (state: Partial<TPageState>): string =>
  JSON.stringify({ themes: state.themes, ...toChoice(state) });

/** Takes what a server's provider knew. */
function adopt(theming: TTheming, state: Partial<TPageState>): void {
  const { themes } = theming;
  for (const [name, values] of themesIn(state)) themes.set(name, patch(!name && themes.get(''), values));
  theming.preset = { ...theming.preset, ...toChoice(state) };
}

function readStream(theming: TTheming): void {
  if (!theming.streamed) return;
  const { target, pre } = settingsOf(theming.host);
  const state = readPageState(target!, pre);
  const latest = themeStateIn(state);
  const isNews = latest !== theming.streamed;
  theming.streamed = documentOf(target!).readyState === 'loading' ? latest : undefined;
  if (isNews) adopt(theming, state);
  persistChoice(theming.chooser!, theming.host.options.persist ?? state.persist);
  settle(theming, isNews);
}

export function valuesOf(theming: TTheming, name: string): TThemeValues {
  const { themes, output } = theming;
  if (!themes.has(name)) readStream(theming);
  if (hasTheme(theming, name)) return themes.get(name) ?? {};
  return fail(`There is no theme "${name}". ${output.advice}, or use one of ${JSON.stringify(namesOf(theming))}.`);
}

/** The default theme's name, those of the added themes, and those that only tokens declare. */
export const namesOf = ({ themes }: TTheming): string[] => [
  ...new Set([...themes.keys(), ...(sharedValues()?.themes ?? []), ...(tokenSupport()?.themes() ?? [])]),
];

export function closeTheming(theming: TTheming): void {
  const { target } = settingsOf(theming.host);
  if (target) themingsOn(target.getRootNode()).delete(theming);
  theming.streamed = undefined;
  if (theming.chooser) closeChooser(theming.chooser);
}

/** Takes the server's state and the visitor's choice from a page. True if the server had themes or a choice. */
function joinPage(theming: TTheming, target: TTarget): boolean {
  const { host, output } = theming;
  const { pre, inherited } = settingsOf(host);
  const page = documentOf(target);
  const state = themeStateIn(inherited);
  const onChange = (): void => settle(theming);
  adopt(theming, inherited);
  themingsOn(target.getRootNode()).set(theming, onChange);
  theming.chooser = createChooser(target, pre, output.presetTags && theming.preset, onChange);
  persistChoice(theming.chooser, host.options.persist ?? inherited.persist);
  defineOverride(page, pre);
  if (page.readyState === 'loading') {
    theming.streamed = state;
    page.addEventListener('DOMContentLoaded', () => readStream(theming));
  }
  return state !== '{}';
}

export function createTheming(host: THost, output: TThemeOutput): TTheming {
  const { attrs = {} } = host.options;
  const { target, build } = settingsOf(host);
  const appearance: TAppearance = { theme: '', scheme: null };
  const themes = new Map<string, TThemeValues>([['', {}], ...(build?.themes ?? [])]);
  const preset = attrs.scheme ? { scheme: attrs.scheme } : {};
  const unassigned = themes.get('')!;
  const theming: TTheming = { host, output, themes, preset, appearance, serverAppearance: appearance, unassigned };
  // Rendering tells listeners, which may ask for the theme.
  host.features.theming = theming;
  const roots = ROOTS.filter((root) => attrs[root] != null);
  for (const root of roots) themes.set('', patch(themes.get(''), { [root]: attrs[root] }));
  const isFromServer = target && joinPage(theming, target);
  settle(theming, !!(isFromServer || roots[0] || attrs.scheme));
  return theming;
}
