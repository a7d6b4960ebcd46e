import { memoize } from '../compiler/memoize.ts';
import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { rulesOf, textOf, type TEntry } from '../registry/entry.ts';
import { documentOf, isShadowRoot, type TTarget } from '../registry/options.ts';
import { themeKey } from '../theme/attributes.ts';
import { createThemeController } from '../theme/controller.ts';
import { ROOTS } from '../theme/defaults.ts';
import { themeRules, type TThemes } from '../theme/theme-rules.ts';
import { createTune, type TTune } from '../theme/tune.ts';
import type { TAppearance, TChoice, TScheme, TThemeController, TThemeValues } from '../theme/types.ts';
import { patch } from '../theme/values.ts';
import { isScheme, storageKeyOf, toChoice } from './choice.ts';
import { createChooser } from './chooser.ts';
import { defineOverride } from './override-element.ts';
import { readPageState, type TPageState } from './page-state.ts';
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
  /** True for a rule of the theme sheet. */
  owns(rule: string): boolean;
  /** Keeps another root on the same choice. Returns the undo. */
  follow(target: TTarget): () => void;
  /** What the page state holds. */
  state(): Partial<TPageState>;
  /** An entry as a response holds it: the theme sheet with the choice built in. */
  forResponse(entry: TEntry): TEntry;
  clear(): void;
}

const entryOf = (pre: string, themes: TThemes, preset?: TChoice, rootOnly?: boolean): TEntry => ({
  id: themeKey(pre),
  note: 'theme',
  alone: true,
  rules: themeRules(pre, themes, preset, rootOnly),
});

const defaultEntry = /* @__PURE__ */ memoize((pre) => entryOf(pre, new Map([['', {}]])));

const assertScheme = (scheme: unknown): TScheme =>
  isScheme(scheme) ? scheme : fail(`scheme cannot be "${scheme as string}". Use "light", "dark" or null.`);

/** A reader that gives the same object until the choice changes. */
function snapshot(read: () => TChoice[]): () => TAppearance {
  let last: TAppearance | undefined;
  return () => {
    const [preset, chosen = {}] = read() as [TChoice, TChoice?];
    const { theme = preset.theme ?? '', scheme = preset.scheme ?? null } = chosen;
    return last?.theme === theme && last.scheme === scheme ? last : (last = { theme, scheme });
  };
}

export function createTheming(
  board: TSwitchboard,
  attrs: TProviderAttrs,
  { pre, target, inherited, persist }: TSettings,
  announce: () => void,
): TTheming {
  const key = themeKey(pre);
  const page = target && documentOf(target);
  const themes = new Map<string, TThemeValues>([['', {}]]);
  /** The choice that is built into the CSS, for a page with no attributes. On a server it is the only one. */
  let preset: TChoice = attrs.scheme == null ? {} : { scheme: attrs.scheme };
  let isCustom = !!attrs.scheme;
  let rootOnly = false;
  let adopted = '{}';

  const chooser =
    target &&
    createChooser(target, {
      pre,
      storageKey: persist ? storageKeyOf(pre, persist) : undefined,
      isKnown: (name) => themes.has(name),
      onChange: () => settle(),
    });
  const appearance = snapshot(() => [preset, chooser?.get() ?? {}]);
  let announced: TAppearance | undefined;

  const show = (): void => {
    if (!board.get(key)?.note?.startsWith('theme')) write();
  };

  const write = (): void => {
    const entry = isCustom || rootOnly ? entryOf(pre, themes, preset, rootOnly) : defaultEntry(pre);
    const old = board.get(key);
    if (old && textOf(old) === textOf(entry)) return;
    // The registry tells the listeners.
    announced = appearance();
    board.put(entry);
  };

  /** Makes the page follow a change of the choice, or with `isNewCss` of the themes. */
  const settle = (isNewCss?: boolean): void => {
    chooser?.apply();
    if (isNewCss) {
      isCustom = true;
      tune.forget();
      write();
    } else if (appearance().theme || appearance().scheme) show();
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
    for (const pair of [state.themes].flat()) {
      const [name, values] = Array.isArray(pair) ? pair : [];
      if (typeof name === 'string' && isRules(values)) themes.set(name, patch(!name && themes.get(''), values));
    }
    preset = { ...preset, ...choice };
    if (!themes.has(preset.theme ?? '')) preset = { scheme: preset.scheme };
    return true;
  };

  const refresh = (): void => {
    if (isStreaming && adopt(readPageState(target!, pre))) settle(true);
    isStreaming &&= page!.readyState === 'loading';
  };
  let isStreaming = page?.readyState === 'loading';

  const tune = createTune(pre, themes, show);
  for (const root of ROOTS) {
    if (attrs[root] == null) continue;
    themes.set('', patch(themes.get(''), { [root]: attrs[root] }));
    isCustom = true;
  }
  if (target) {
    isCustom = adopt(inherited) || isCustom;
    defineOverride(page!, pre);
    if (isStreaming) page!.addEventListener('DOMContentLoaded', refresh);
  }
  announced = appearance();
  if (isCustom || chooser) settle(isCustom);

  return {
    themes,
    tune,
    show,
    appearance,
    serverAppearance: snapshot(() => [preset]),
    controller: createThemeController({
      pre,
      themes,
      refresh,
      current: () => appearance().theme,
      choose: (theme) => choose({ theme }),
      changed() {
        if (!themes.has(preset.theme ?? '')) preset = { scheme: preset.scheme };
        settle(true);
      },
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
    owns: (rule) => !!board.get(key) && rulesOf(board.get(key)!).includes(rule),
    follow(other) {
      defineOverride(documentOf(other), pre);
      return chooser?.follow(other) ?? ((): void => {});
    },
    state: () => ({
      ...(persist && { persist }),
      ...((isCustom || chooser) && ownState(themes, preset, chooser?.get())),
    }),
    forResponse: (entry) => (chooser && entry.note === 'theme' ? entryOf(pre, themes, appearance()) : entry),
    clear() {
      isStreaming = false;
      chooser?.clear();
    },
  };
}

function ownState(themes: TThemes, preset: TChoice, chosen?: TChoice): Partial<TPageState> {
  const own = [...themes].filter(([name, values]) => name || Object.keys(values).length);
  return { ...(own.length && { themes: own }), ...preset, ...toChoice(chosen ?? {}) };
}
