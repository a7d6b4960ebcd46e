// The providers of a bundle with no runtime. They resolve names and switch themes, and never write CSS.
import { fail } from '../diagnostics/fail.ts';
import { appBuild } from '../host/build.ts';
import { createHost } from '../host/host.ts';
import { pageDocument, pageScope } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import type { TProviderOptions } from '../host/types.ts';
import { slotOf } from '../makers/sheet-table.ts';
import { refuseSetting } from '../provider/check-extracted.ts';
import { checkOptions } from '../provider/check-options.ts';
import type { TEngine } from '../provider/engine.ts';
import { providerOf } from '../provider/provider.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { ROOTS } from '../theme/defaults.ts';
import { fixedThemingOf } from './fixed-themes.ts';
import { extractedSheetOf } from './static-sheets.ts';

export const refuseWithoutRuntime = (what: string): never =>
  fail(`${what} needs the runtime. Remove "runtime: false" from the options of the EffCSS plugin.`);

const staticEngine: TEngine = {
  sheetOf: extractedSheetOf,
  // A kit that was left out of the bundle has the runtime's resolvers. A response takes their rules, but a page cannot.
  checkSheet(host, sheet) {
    if (!sheet.tokens && settingsOf(host).target) refuseWithoutRuntime('A maker that was not extracted');
  },
  useSheet: (host, maker) => slotOf(host, maker, extractedSheetOf),
  themingOf: fixedThemingOf,
  need: refuseWithoutRuntime,
  clear() {},
};

/** Refuses the options that disagree with the CSS files, and leaves out those that the files have stated already. */
function withoutBuilt({ attrs = {}, layers, ...others }: TProviderOptions): TProviderOptions {
  const build = appBuild()!;
  const check = (name: string, given: unknown, built: unknown, option?: string): void => {
    if (given != null && `${given}` !== `${built}`) refuseSetting(name, given, option);
  };
  check('pre', attrs.pre, build.pre);
  check('min', attrs.min, !!build.min);
  check('layers', layers, build.layers ?? []);
  for (const root of ROOTS) check(root, attrs[root], new Map(build.themes).get('')?.[root], 'theme');
  return { ...others, attrs: { mode: attrs.mode, scheme: attrs.scheme } };
}

const open = (options: TProviderOptions, release?: () => boolean): IStyleProvider =>
  providerOf(createHost(withoutBuilt(checkOptions(options))), staticEngine, release);

export const createStaticProvider = (options: TProviderOptions = {}): IStyleProvider => open(options);

/** Not the default host, which has the runtime's mirror. */
const SHARED = /* @__PURE__ */ Symbol.for('effcss.static.v1');

export function useStaticProvider(options: TProviderOptions = {}): IStyleProvider {
  if (!options.global && (!pageDocument() || options.emulate)) return createStaticProvider(options);
  const page = pageScope() as { [SHARED]?: IStyleProvider };
  const provider: IStyleProvider = (page[SHARED] ??= open(
    options,
    () => page[SHARED] === provider && delete page[SHARED],
  ));
  return provider;
}
