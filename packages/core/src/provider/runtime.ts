// The engine that has the compiler.
import { fail } from '../diagnostics/fail.ts';
import { HOST, stateOf, type THost } from '../host/host.ts';
import { pageScope } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import { compileSheet } from '../makers/compile-sheet.ts';
import { fillSheet } from '../makers/fill.ts';
import { EMPTY, makeWhole } from '../makers/lazy/make-whole.ts';
import { remakeSheet } from '../makers/remake.ts';
import { bindingOf, tableOf } from '../makers/sheet-table.ts';
import { useSheet } from '../makers/use-sheet.ts';
import { getSwitchable, switchEntry } from '../registry/switchboard.ts';
import { withdraw } from '../registry/withdraw.ts';
import { assertKey, type TMode } from '../resolver/naming.ts';
import { shareTheme, themingOf } from '../theme/theme-sheet.ts';
import { attach, detachAll } from './attachments.ts';
import { checkExtracted } from './check-extracted.ts';
import { createConstructedSheets, type TConstructedSheets } from './constructed-sheets.ts';
import type { TEngine } from './engine.ts';
import type { TSheetTarget } from './types.ts';

function keysOf(host: THost, targets: readonly TSheetTarget[]): string[] {
  return targets.map((target) => {
    if (typeof target !== 'string') return bindingOf(host, target, compileSheet).naming.key;
    return getSwitchable(host.registry, target)
      ? target
      : fail(`No sheet has the key "${target}". Pass its maker, or a key of provider.makers.`);
  });
}

const runtime = {
  attach,
  remakeSheet,
  switchSheets(host: THost, targets: readonly TSheetTarget[], on: boolean): void {
    for (const key of keysOf(host, targets)) {
      if (!on) makeWhole(host, key);
      switchEntry(host.registry, key, on);
    }
  },
  cssOf(host: THost, maker: unknown, key: string | undefined, mode: TMode): string {
    const { sheet, pre, naming } = bindingOf(host, maker, compileSheet);
    return fillSheet(sheet, pre, key ? { ...naming, key: assertKey(key, 'key') } : naming, mode).join('');
  },
  stylesheets(host: THost, targets: readonly TSheetTarget[] | undefined): CSSStyleSheet[] {
    shareTheme(host);
    const allKeys = (): string[] => host.registry.order.flatMap(({ id, note }) => (note === EMPTY ? [] : id));
    const keys = targets && keysOf(host, targets);
    for (const maker of targets ?? []) {
      if (typeof maker === 'string' || tableOf(host).byMaker.get(maker)?.modes) continue;
      useSheet(host, maker, settingsOf(host).mode);
    }
    for (const key of keys ?? allKeys()) makeWhole(host, key);
    return stateOf(host, 'constructed', ({ registry }) => createConstructedSheets(registry)).get(keys ?? allKeys());
  },
};

export type TRuntime = typeof runtime;

export const runtimeEngine: TEngine = {
  sheetOf: compileSheet,
  checkSheet: checkExtracted,
  useSheet,
  themingOf,
  need: () => runtime,
  clear(host) {
    const { pre: owner, target } = settingsOf(host);
    detachAll(host);
    (host.features.constructed as TConstructedSheets | undefined)?.clear();
    const isShared = host === pageScope()[HOST];
    const { slots } = tableOf(host);
    const used = [...(host.registry.served?.keys() ?? [])].filter((id) => slots.has(id.split('.')[0]!));
    withdraw(host.registry, used, { target, owner, nonce: host.options.nonce }, isShared);
  },
};
