import { fail } from '../diagnostics/fail.ts';
import { HOST, type THost } from '../host/host.ts';
import { stateLayers } from '../host/layers.ts';
import { listen, listenersOf } from '../host/listeners.ts';
import { settingsOf } from '../host/settings.ts';
import { sheetOn } from '../makers/extracted.ts';
import { bindingOf, resolveOf, tableOf } from '../makers/sheet-table.ts';
import { sorterFor } from '../registry/late-parts.ts';
import { toHtml } from '../registry/serialize.ts';
import { isOn } from '../registry/switchboard.ts';
import { createResolver } from '../resolver/create-resolver.ts';
import { joinAttributes, joinClasses } from '../resolver/join.ts';
import { attributeOf } from '../resolver/naming.ts';
import type { TResolver } from '../resolver/types.ts';
import { assignRoot, createThemeController } from '../theme/controller.ts';
import { ROOTS } from '../theme/defaults.ts';
import { createThemeResolver } from '../theme/resolver.ts';
import { chooseScheme, closeTheming, type TTheming } from '../theme/theming.ts';
import { tune } from '../theme/tune.ts';
import type { TThemeRoots, TThemeValue, TThemeValues } from '../theme/types.ts';
import type { TEngine } from './engine.ts';
import { allTags, flushTags } from './tags.ts';
import type { IStyleProvider, TSheetTarget } from './types.ts';

const PARTS = /* @__PURE__ */ Symbol();

type TRootMembers = Pick<IStyleProvider, keyof TThemeRoots>;
type TWithParts = IStyleProvider & { [PARTS]: [TTheming, TEngine] };

let rootMembers: TRootMembers | undefined;

/** The accessors for the theme's roots. They are a prototype, so that a provider stays cheap to create. */
function createRootMembers(): TRootMembers {
  const members = {};
  for (const root of ROOTS) {
    Object.defineProperty(members, root, {
      get(this: TWithParts): TThemeValue | null {
        return root in this[PARTS][0].themes.get('')! ? this.theme.get()[root]! : null;
      },
      set(this: TWithParts, value: TThemeValue | null): void {
        const [theming, engine] = this[PARTS];
        engine.need(`Setting ${root}`);
        assignRoot(theming, root, value);
      },
    });
  }
  return members as TRootMembers;
}

/**
 * The public face of a host. `release` is for a host that several providers share: it is called on `dispose`, and says
 * whether this one was the last.
 */
export function providerOf(host: THost, engine: TEngine, release?: () => boolean): IStyleProvider {
  const { need, sheetOf, useSheet } = engine;
  const { pre, mode, min } = settingsOf(host);
  const undos = new Set<() => void>();
  host.features.checkSheet = engine.checkSheet;
  stateLayers(host);
  const theming = engine.themingOf(host);
  let themeResolver: TResolver | undefined;

  const keyOf = (maker: unknown): string => bindingOf(host, maker, sheetOf).naming.key;

  const isExtracted = (target: unknown): boolean =>
    !!(typeof target === 'string' ? tableOf(host).slots.get(target)?.binding.sheet : sheetOn(target))?.tokens;

  /** The runtime, for a member that needs the rules of `targets`. */
  const needRules = (member: string, targets: readonly unknown[]): ReturnType<TEngine['need']> => {
    const runtime = need(member);
    if (!targets.some(isExtracted)) return runtime;
    return fail(
      `${member} cannot take an extracted sheet, whose rules are in a CSS file. Move its maker out of the files that the plugin extracts.`,
    );
  };

  const resolverOf = (maker: unknown): TResolver => {
    const slot = useSheet(host, maker, mode);
    return (slot.resolver ??= createResolver(resolveOf(slot, mode), attributeOf(slot.binding.naming.key, mode)));
  };

  const cx = (maker: unknown, ...selectors: unknown[]): string => {
    const slot = tableOf(host).byMaker.get(maker as object);
    // Nearly every call finds the sheet registered, and skips the engine.
    const isReady = slot?.modes === 'c' || slot?.modes === 'ac';
    return ((isReady && slot.resolves.c) || resolveOf(useSheet(host, maker, 'c'), 'c'))(selectors);
  };
  cx.join = joinClasses;

  const dx = (maker: unknown, ...selectors: unknown[]): Record<string, string> => {
    const slot = useSheet(host, maker, 'a');
    return { [attributeOf(slot.binding.naming.key, 'a')]: resolveOf(slot, 'a')(selectors) };
  };
  dx.join = joinAttributes;

  const provider: Omit<IStyleProvider, keyof TRootMembers> = {
    get pre() {
      return pre;
    },
    get mode() {
      return mode;
    },
    get min() {
      return min;
    },
    get makers() {
      return Object.fromEntries(Array.from(tableOf(host).slots, ([key, { maker }]) => [key, maker]));
    },
    get scheme() {
      return theming.appearance.scheme;
    },
    set scheme(scheme) {
      chooseScheme(theming, scheme);
    },
    theme: createThemeController(theming, need),
    tune: (values, maker) => tune(theming, values as TThemeValues, maker && keyOf(maker)),
    use(...makers: unknown[]) {
      if (!makers.length) {
        theming.output.render(theming);
        return [(themeResolver ??= createThemeResolver(pre, mode, theming))] as never;
      }
      // If one maker fails, none is registered.
      makers.forEach(keyOf);
      return makers.map(resolverOf) as never;
    },
    cx,
    dx,
    remake(next, original) {
      needRules('remake()', [next, original]).remakeSheet(host, next, original ?? next);
      return resolverOf(next) as never;
    },
    on(...given) {
      // An extracted sheet is always on.
      const targets = given.flat().filter((target) => !isExtracted(target));
      if (targets.length) need('on()').switchSheets(host, targets, true);
    },
    off: (...given) => needRules('off()', given.flat()).switchSheets(host, given.flat(), false),
    status: (target) => isExtracted(target) || isOn(host.registry, typeof target === 'string' ? target : keyOf(target)),
    css: (maker, key, wanted = mode) => needRules('css()', [maker]).cssOf(host, maker, key, wanted),
    stylesheets(given) {
      const targets = given ? [given].flat() : undefined;
      return needRules('stylesheets()', targets ?? []).stylesheets(host, targets as TSheetTarget[] | undefined);
    },
    attach: (root) => need('attach()').attach(host, root),
    subscribe(listener) {
      const undo = listen(host, listener);
      undos.add(undo);
      return () => {
        undos.delete(undo);
        undo();
      };
    },
    dispose() {
      for (const undo of undos) undo();
      if (release && !release()) return;
      listenersOf(host)?.all.clear();
      closeTheming(theming);
      engine.clear(host);
      host.features.sheets = undefined;
      // The next provider of a shared host starts with its own options.
      if (release) {
        host.options = {};
        host.features.settings = host.features.theming = host.features.flushed = undefined;
      }
    },
    toString: () => toHtml(allTags(host)),
    flush() {
      const isFirst = !host.features.flushed;
      const tags = flushTags(host);
      return toHtml(isFirst ? tags : [...tags, ...sorterFor(tags, pre, host.options.nonce)]);
    },
  };

  Object.defineProperties(provider, { [HOST]: { value: host }, [PARTS]: { value: [theming, engine] } });
  return Object.setPrototypeOf(provider, (rootMembers ??= createRootMembers())) as IStyleProvider;
}
