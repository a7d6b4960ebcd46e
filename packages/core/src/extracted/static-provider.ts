// The provider of a bundle with no runtime. It resolves names and switches themes, and never writes CSS.
import { INTERNALS } from '../provider/internals.ts';
import { createListeners } from '../provider/listeners.ts';
import { defineOverride } from '../provider/override-element.ts';
import { PAGE_STATE_VERSION, toStateTag } from '../provider/page-state.ts';
import { readSettings } from '../provider/settings.ts';
import { createThemeResolver } from '../provider/theme-resolver.ts';
import type { IStyleProvider, TProviderOptions } from '../provider/types.ts';
import { documentOf } from '../registry/options.ts';
import { toHtml, type TTag } from '../registry/serialize.ts';
import { pageDocument } from '../registry/shared-registry.ts';
import { createResolver } from '../resolver/create-resolver.ts';
import { joinAttributes, joinClasses } from '../resolver/join.ts';
import { attributeOf } from '../resolver/naming.ts';
import { createResolve } from '../resolver/resolve.ts';
import { createThemeController } from '../theme/controller.ts';
import { ROOTS } from '../theme/defaults.ts';
import { createTune } from '../theme/tune.ts';
import type { TThemeValues } from '../theme/types.ts';
import { build } from './build.ts';
import { refuseSetting, refuseWithoutRuntime } from './refuse.ts';
import { createStaticAppearance, toChoiceTags } from './static-appearance.ts';
import { staticSheetOf } from './static-sheets.ts';

const nothing = (): void => {};

const refusing = (...names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, () => refuseWithoutRuntime(`${name}()`)]));

function assertAsBuilt({ attrs = {}, layers }: TProviderOptions, defaults: TThemeValues): void {
  const check = (name: string, given: unknown, built: unknown, option?: string): void => {
    if (given != null && `${given}` !== `${built}`) refuseSetting(name, given, option);
  };
  check('pre', attrs.pre, build!.pre);
  check('min', attrs.min, !!build!.min);
  check('layers', layers, build!.layers ?? []);
  for (const root of ROOTS) check(root, attrs[root], defaults[root], 'theme');
}

export function createStaticProvider(options: TProviderOptions = {}): IStyleProvider {
  const themes = new Map<string, TThemeValues>([['', {}], ...(build!.themes ?? [])]);
  assertAsBuilt(options, themes.get('')!);
  const settings = readSettings(options);
  const { pre, mode, min, persist, target } = settings;
  const listeners = createListeners();
  const theming = createStaticAppearance(settings, themes, options.attrs?.scheme, listeners.announce);
  const tune = createTune(pre, themes, nothing);
  if (target) defineOverride(documentOf(target), pre);

  const allTags = (): TTag[] => {
    const choice = theming.appearance();
    const state = toStateTag(
      { v: PAGE_STATE_VERSION, pre, mode, min, persist: persist || undefined, ...choice },
      options.nonce,
    );
    return [...toChoiceTags(pre, choice, options.nonce), ...(options.noscript ? [] : [state])];
  };
  let flushed = '';
  const flush = (tags = allTags()): TTag[] => (flushed === (flushed = toHtml(tags)) ? [] : tags);

  const resolverOf = (maker: unknown): object => {
    const { naming } = staticSheetOf(maker);
    return createResolver(createResolve(naming, mode), attributeOf(naming.key, mode));
  };
  const through = (form: 'classes' | 'attrs', join: unknown): object =>
    Object.assign((maker: unknown, ...selectors: unknown[]) => staticSheetOf(maker)[form](selectors), { join });

  const controller = createThemeController({
    pre,
    themes,
    current: () => theming.appearance().theme,
    choose: nothing,
    changed: nothing,
    refresh: nothing,
  });

  const provider = {
    pre,
    mode,
    min,
    makers: {},
    theme: Object.assign(controller, refusing('add', 'update', 'delete'), { switch: theming.setTheme }),
    get scheme() {
      return theming.appearance().scheme;
    },
    set scheme(scheme) {
      theming.setScheme(scheme);
    },
    tune: (values: TThemeValues, maker?: unknown) => tune(values, maker ? staticSheetOf(maker).naming.key : undefined),
    use: (...makers: unknown[]) => (makers.length ? makers.map(resolverOf) : [createThemeResolver(pre, mode, themes)]),
    cx: through('classes', joinClasses),
    dx: through('attrs', joinAttributes),
    // An extracted sheet is always on.
    on: nothing,
    status: (sheet: unknown) => typeof sheet === 'string' || !!staticSheetOf(sheet),
    ...refusing('remake', 'off', 'css', 'stylesheets', 'attach'),
    subscribe: listeners.add,
    dispose() {
      listeners.clear();
      theming.clear();
      if (shared === (provider as object)) shared = undefined;
    },
    toString: () => toHtml(allTags()),
    flush: () => toHtml(flush()),
    [INTERNALS]: {
      options,
      theming,
      tags: { all: allTags, flush },
      get registry() {
        return refuseWithoutRuntime('A cache');
      },
    },
  };
  for (const root of ROOTS) {
    Object.defineProperty(provider, root, {
      get: () => themes.get('')![root] ?? null,
      set() {
        refuseWithoutRuntime(`Setting ${root}`);
      },
    });
  }
  return provider as unknown as IStyleProvider;
}

let shared: IStyleProvider | undefined;

export const useStaticProvider = (options: TProviderOptions = {}): IStyleProvider =>
  (pageDocument() && !options.emulate) || options.global
    ? (shared ??= createStaticProvider(options))
    : createStaticProvider(options);
