import { fail } from '../diagnostics/fail.ts';
import { adaptToBuild } from '../extracted/build.ts';
import { bindSheet, resolveOf } from '../makers/bind-sheet.ts';
import { compileSheet } from '../makers/compile-sheet.ts';
import { fillSheet } from '../makers/fill.ts';
import { readsTheme } from '../makers/reads-theme.ts';
import { LAYERS_ID } from '../registry/format.ts';
import { getEntry, notify, putEntry, type TRegistry } from '../registry/registry.ts';
import { toHtml } from '../registry/serialize.ts';
import { withdraw } from '../registry/withdraw.ts';
import { createResolver } from '../resolver/create-resolver.ts';
import { joinAttributes, joinClasses } from '../resolver/join.ts';
import { attributeOf } from '../resolver/naming.ts';
import type { TResolver } from '../resolver/types.ts';
import type { TThemeRoots } from '../theme/types.ts';
import type { TThemeValues } from '../theme/types.ts';
import { createAttachments } from './attachments.ts';
import { createConstructedSheets } from './constructed-sheets.ts';
import { INTERNALS, type TInternals } from './internals.ts';
import { followLateSheets } from './late-sheets.ts';
import { createListeners } from './listeners.ts';
import { PAGE_STATE_VERSION, type TPageState } from './page-state.ts';
import { assertKey, type TSettings } from './settings.ts';
import { createSheetTable } from './sheet-table.ts';
import { createSwitchboard } from './switchboard.ts';
import { createTags } from './tags.ts';
import { themeMembers } from './theme-members.ts';
import { createThemeResolver } from './theme-resolver.ts';
import { createTheming } from './theming.ts';
import type { IStyleProvider, TProviderOptions, TSheetTarget } from './types.ts';

/**
 * Joins the parts of a provider around a registry.
 * A shared registry also holds styles that are not the provider's: `onDispose` marks it as one, and they are left there.
 * It says whether the provider was the registry's last.
 */
export function assembleProvider(
  registry: TRegistry,
  options: TProviderOptions,
  settings: TSettings,
  onDispose?: () => boolean,
): IStyleProvider {
  const { pre, mode, min, target } = settings;
  const { nonce, prepend, insert, layers } = options;
  const listeners = createListeners();
  const { announce } = listeners;
  const board = createSwitchboard(registry);
  const constructed = createConstructedSheets(registry);

  const stateLayers = (): void => {
    if (layers?.length && !getEntry(registry, LAYERS_ID)) {
      putEntry(registry, { id: LAYERS_ID, note: LAYERS_ID, precedes: () => true, rules: [`@layer ${layers.join()};`] });
    }
  };
  stateLayers();

  const theming = createTheming(board, options.attrs ?? {}, settings, announce);
  const attachments = createAttachments(registry, target, { nonce, prepend, insert, owner: pre }, theming);
  const getState = (): TPageState => ({ v: PAGE_STATE_VERSION, pre, mode, min, ...theming.state() });
  const tags = createTags(registry, getState, options, theming.forResponse);
  const table = createSheetTable(board, {
    pre,
    min,
    beforeWrite(sheet) {
      stateLayers();
      if (readsTheme(sheet)) theming.show();
    },
  });
  if (registry.readLateTags) followLateSheets(registry, table, board);
  let themeResolver: TResolver | undefined;

  const resolverOf = (maker: unknown): TResolver => {
    const slot = table.use(maker, mode);
    return (slot.resolver ??= createResolver(
      resolveOf(slot.binding, mode),
      attributeOf(slot.binding.naming.key, mode),
    ));
  };

  const keysOf = (targets: readonly (TSheetTarget | readonly TSheetTarget[])[]): string[] =>
    targets.flat().map((sheet) => {
      if (typeof sheet !== 'string') return table.keyOf(sheet);
      return board.get(sheet)
        ? sheet
        : fail(`No sheet has the key "${sheet}". Pass its maker, or a key of provider.makers.`);
    });

  const cx = (maker: unknown, ...selectors: unknown[]): string =>
    resolveOf(table.use(maker, 'c').binding, 'c')(selectors);
  cx.join = joinClasses;

  const dx = (maker: unknown, ...selectors: unknown[]): Record<string, string> => {
    const [resolve, attribute] = internals.resolve(maker, 'a');
    return { [attribute]: resolve(selectors) };
  };
  dx.join = joinAttributes;

  const internals: TInternals = {
    registry,
    options,
    table,
    tags,
    theming,
    resolve(maker, wanted) {
      const { binding } = table.use(maker, wanted);
      return [resolveOf(binding, wanted), attributeOf(binding.naming.key, wanted)];
    },
  };

  const provider: Omit<IStyleProvider, 'scheme' | keyof TThemeRoots> = {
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
      return Object.fromEntries(Array.from(table.slots, ([key, { maker }]) => [key, maker]));
    },
    theme: theming.controller,
    tune: (values, maker) => theming.tune(values as TThemeValues, maker && table.keyOf(maker)),
    use(...makers: unknown[]) {
      if (!makers.length) {
        theming.show();
        return [(themeResolver ??= createThemeResolver(pre, mode, theming.themes))] as never;
      }
      // If one maker fails, none is registered.
      for (const maker of makers) table.keyOf(maker);
      return makers.map(resolverOf) as never;
    },
    cx,
    dx,
    remake(next, original) {
      table.remake(next, original ?? next);
      return resolverOf(next) as never;
    },
    on: (...targets) => keysOf(targets).forEach((key) => board.set(key, true)),
    off: (...targets) => keysOf(targets).forEach((key) => board.set(key, false)),
    status: (sheet) => board.isOn(typeof sheet === 'string' ? sheet : table.keyOf(sheet)),
    css(maker, key, wanted = mode) {
      const { sheet, naming } =
        table.find(maker)?.binding ?? bindSheet(compileSheet(maker), pre, table.keyOf(maker), min);
      return fillSheet(sheet, pre, key ? { ...naming, key: assertKey(key, 'key') } : naming, wanted).join('');
    },
    stylesheets(targets) {
      theming.share();
      if (!targets) return constructed.get(registry.order.map(({ id }) => id));
      const keys = keysOf([targets]);
      for (const sheet of [targets].flat())
        if (typeof sheet !== 'string' && !table.find(sheet)?.modes) table.use(sheet, mode);
      return constructed.get(keys);
    },
    attach: attachments.attach,
    subscribe(listener) {
      registry.outputs.add(announce);
      return listeners.add(listener);
    },
    dispose() {
      registry.outputs.delete(announce);
      const isLast = onDispose?.() ?? true;
      if (isLast) withdraw(registry, table.slots.keys(), { target, nonce, owner: pre }, !!onDispose);
      for (const part of [listeners, attachments, theming, constructed, table, board]) part.clear();
      notify(registry);
    },
    toString: () => toHtml(tags.all()),
    flush: () => toHtml(tags.flush()),
  };

  const whole = Object.setPrototypeOf(provider, themeMembers()) as IStyleProvider;
  Object.defineProperty(whole, INTERNALS, { value: internals });
  adaptToBuild?.(whole);
  return whole;
}
