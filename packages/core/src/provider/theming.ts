import { memoize } from '../compiler/memoize.ts';
import { build } from '../extracted/build.ts';
import { textOf, type TEntry } from '../registry/entry.ts';
import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { pageDocument } from '../registry/shared-registry.ts';
import { themeKey } from '../theme/attributes.ts';
import { createThemeController } from '../theme/controller.ts';
import { ROOTS } from '../theme/defaults.ts';
import { themeRules, type TThemes } from '../theme/theme-rules.ts';
import { createTune, type TTune } from '../theme/tune.ts';
import type { TAppearance, TChoice, TScheme, TThemeController, TThemeValues } from '../theme/types.ts';
import { patch } from '../theme/values.ts';
import { appearanceOf } from './appearance-of.ts';
import { assertScheme, storageKeyOf, toChoice } from './choice.ts';
import { createChooser } from './chooser.ts';
import { defineOverride } from './override-element.ts';
import { readPageState, themesIn, type TPageState } from './page-state.ts';
import type { TSettings } from './settings.ts';
import type { TSwitchboard } from './switchboard.ts';
import type { TProviderAttrs } from './types.ts';

/** A provider's themes and its choice among them. */
export interface TTheming {
  controller: TThemeController;
  themes: TThemes;
  tune: TTune;
  /** The theme and scheme in force: the same object until one of them changes. */
  appearance(): TAppearance;
  /** The same without what a browser chose or saved, so what a server rendered. */
  serverAppearance(): TAppearance;
  setScheme(scheme: TScheme): void;
  /** Registers the theme sheet, unless it is there. */
  show(): void;
  /** Readies the theme for rules that go to shadow roots. True if those inherit it from their page. */
  share(): boolean;
  /** Keeps another root on the same choice. Returns the undo. */
  follow(target: TTarget): () => void;
  /** What the page state holds. */
  state(): Partial<TPageState>;
  /** An entry as a response holds it: the theme sheet with the choice built in. */
  forResponse(entry: TEntry): TEntry;
  clear(): void;
}

const NOTE = 'theme';

const entryOf = (pre: string, themes: TThemes, preset?: TChoice, rootOnly?: boolean): TEntry => ({
  id: themeKey(pre),
  note: NOTE,
  alone: true,
  rules: themeRules(pre, themes, preset, rootOnly),
});

const defaultEntry = /* @__PURE__ */ memoize((pre) => entryOf(pre, new Map([['', {}]])));

export function createTheming(
  board: TSwitchboard,
  attrs: TProviderAttrs,
  { pre, target, inherited, persist }: TSettings,
  announce: () => void,
): TTheming {
  const key = themeKey(pre);
  const page = target && documentOf(target);
  const themes = new Map<string, TThemeValues>([['', {}], ...(build?.themes ?? [])]);
  const built = new Map(themes);
  const storageKey = persist ? storageKeyOf(pre, persist) : undefined;
  const chooser = target && createChooser(target, { pre, storageKey, onChange: () => settle() });
  /** The choice that is built into the CSS, for a page with no attributes. On a server it is the only one. */
  let preset: TChoice = attrs.scheme ? { scheme: attrs.scheme } : {};
  let isCustom = !!attrs.scheme;
  let rootOnly = false;
  let isStreaming = page?.readyState === 'loading';
  let adopted = '{}';

  const appearance = appearanceOf(themes, () => [preset, chooser?.get()]);
  let announced = appearance();

  const write = (): void => {
    const entry = isCustom || rootOnly || build ? entryOf(pre, themes, preset, rootOnly) : defaultEntry(pre);
    const old = board.get(key);
    if (old && textOf(old) === textOf(entry)) return;
    // The registry tells the listeners.
    announced = appearance();
    board.put(entry);
  };

  const show = (): void => {
    const isInFile = build?.hasThemeFile && build.pre === pre && target?.getRootNode() === pageDocument();
    if (!isInFile && board.get(key)?.note !== NOTE) write();
  };
  const tune = createTune(pre, themes, show);

  /** Makes the page follow a change of the choice, or with `isNewCss` of the themes. */
  const settle = (isNewCss?: boolean): void => {
    const now = appearance();
    if (isNewCss) {
      isCustom = true;
      tune.forget();
      write();
    } else if (now.theme || now.scheme) show();
    if (announced !== (announced = appearance())) announce();
  };

  const choose = (choice: TChoice): void => {
    const before = appearance();
    if (chooser) chooser.set(choice);
    else preset = { ...preset, ...choice };
    settle(!chooser && appearance() !== before);
  };

  /** Takes what a server's provider knew. True if that is news. */
  const adopt = (state: Partial<TPageState>): boolean => {
    const choice = toChoice(state);
    if (adopted === (adopted = JSON.stringify({ themes: state.themes, ...choice }))) return false;
    for (const [name, values] of themesIn(state)) themes.set(name, patch(!name && themes.get(''), values));
    preset = { ...preset, ...choice };
    return true;
  };

  const refresh = (): void => {
    if (!isStreaming) return;
    const state = readPageState(target!, pre);
    isStreaming = page!.readyState === 'loading';
    persist ??= state.persist;
    if (persist) chooser!.persist(storageKeyOf(pre, persist));
    settle(adopt(state));
  };

  for (const root of ROOTS) {
    if (attrs[root] == null) continue;
    themes.set('', patch(themes.get(''), { [root]: attrs[root] }));
    isCustom = true;
  }
  if (page) {
    isCustom = adopt(inherited) || isCustom;
    defineOverride(page, pre);
    if (isStreaming) page.addEventListener('DOMContentLoaded', refresh);
  }
  settle(isCustom);

  return {
    themes,
    tune,
    show,
    appearance,
    serverAppearance: appearanceOf(themes, () => [preset]),
    controller: createThemeController({
      pre,
      themes,
      built: built.get(''),
      refresh,
      current: () => appearance().theme,
      choose: (theme) => choose({ theme }),
      changed: () => settle(true),
    }),
    setScheme: (scheme) => choose({ scheme: assertScheme(scheme) }),
    share() {
      // A rule for `:host` would cut a shadow root off from the themes around it.
      if (!rootOnly && target && !isShadowRoot(target.getRootNode())) {
        rootOnly = true;
        if (board.get(key)) write();
      }
      return rootOnly;
    },
    follow(other) {
      defineOverride(documentOf(other), pre);
      return chooser?.follow(other) ?? ((): void => {});
    },
    state() {
      const own = [...themes].filter(([name, values]) => values !== built.get(name));
      return { ...(persist && { persist }), ...(own[0] && { themes: own }), ...preset, ...chooser?.get() };
    },
    forResponse: (entry) => (chooser && entry.note === NOTE ? entryOf(pre, themes, appearance()) : entry),
    clear() {
      isStreaming = false;
      chooser?.clear();
    },
  };
}
