// The entry that holds a host's themes as rules.
import { memoize } from '../compiler/memoize.ts';
import { stateOf, type THost } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import { sharedValues } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { isShadowRoot } from '../registry/options.ts';
import { getSwitchable, putSwitchable } from '../registry/switchboard.ts';
import { THEME_NOTE, themeKey } from './attributes.ts';
import { themeRules, type TThemes } from './theme-rules.ts';
import { createTheming, type TTheming } from './theming.ts';
import type { TChoice } from './types.ts';

/** Its rules wait until they are read, so a server that adds many themes compiles them once. */
function themeEntry(pre: string, themes: TThemes, preset?: TChoice, isRootOnly?: boolean): TEntry {
  let rules: string[] | undefined;
  return {
    id: themeKey(pre),
    note: THEME_NOTE,
    alone: true,
    get rules() {
      return (rules ??= themeRules(pre, themes, preset, isRootOnly));
    },
  };
}

/** Most requests have the default theme, and share its entry. */
const defaultEntry = /* @__PURE__ */ memoize((pre) => themeEntry(pre, new Map([['', {}]])));

function render({ host, themes, preset, isRootOnly }: TTheming, isNewCss?: boolean): boolean {
  const { pre, target, build } = settingsOf(host);
  const old = getSwitchable(host.registry, themeKey(pre));
  const isInFile = build?.hasThemeFile && build.pre === pre && target?.getRootNode() === pageDocument();
  if (!isNewCss && (isInFile || old?.note === THEME_NOTE)) return false;
  const isDefault = themes.size === 1 && !Object.keys({ ...themes.get(''), ...preset }).length && !isRootOnly;
  const entry = isDefault ? defaultEntry(pre) : themeEntry(pre, themes, preset, isRootOnly);
  // An entry with no text has been neither shown nor sent, so replacing it costs nothing.
  if (old === entry || (old?.text && old.text === entry.rules!.join(''))) return false;
  putSwitchable(host.registry, entry);
  return true;
}

/** A browser keeps its choice in attributes, which a response does not have. */
const forResponse = ({ host, chooser, themes, appearance }: TTheming, entry: TEntry): TEntry =>
  chooser && entry.note === THEME_NOTE && entry.id === themeKey(settingsOf(host).pre)
    ? themeEntry(settingsOf(host).pre, themes, appearance)
    : entry;

const openTheming = (host: THost): TTheming => createTheming(host, { render, forResponse, advice: 'Add it first' });

export const themingOf = (host: THost): TTheming => stateOf(host, 'theming', openTheming);

/** Registers the theme sheet, unless the page has its rules. */
export const showTheme = (host: THost): void => void render(themingOf(host));

/** Readies the theme for rules that go to shadow roots. True if those inherit it from their page. */
export function shareTheme(host: THost): boolean {
  const theming = themingOf(host);
  const { pre, target } = settingsOf(host);
  // A rule for `:host` would cut a shadow root off from the themes around it.
  if (!theming.isRootOnly && target && !isShadowRoot(target.getRootNode())) {
    theming.isRootOnly = true;
    if (getSwitchable(host.registry, themeKey(pre))) render(theming, true);
    sharedValues()?.follow(theming, true);
  }
  return !!theming.isRootOnly;
}
