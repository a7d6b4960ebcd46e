// A sheet that was compiled elsewhere is data on a maker: from a build, with its names and no rules, or from a Server
// Component. Every copy of the library can read it there.
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import type { TSheet, TStyleSheetMaker } from './types.ts';

const SHEET = Symbol.for('effcss.compiled.v1');

export const sheetOn = (maker: unknown): TSheet | undefined => (maker as { [SHEET]?: TSheet } | undefined)?.[SHEET];

/** Stands for a maker that ran in a Server Component. */
export const makerOf = (sheet: TSheet): TStyleSheetMaker =>
  Object.assign(() => fail('This sheet came without its maker, so it cannot run again. Import the maker.'), {
    [SHEET]: sheet,
  });

/** Stands for a maker that ran at build time. Kits in use also call it with a key, and under `min` its tokens. */
export function extractedMaker(given: TSheet | string, tokens?: readonly string[]): TStyleSheetMaker {
  const sheet =
    typeof given === 'string'
      ? { pre: given[0], id: given.slice(1), css: '', tokens: tokens ?? [], min: !!tokens }
      : given;
  return Object.assign(
    () =>
      fail('An extracted maker cannot run again. Compose it in a file that is extracted too, or move it out of those.'),
    { [SHEET]: sheet },
  );
}

/** For a provider's setting that the extracted CSS has fixed already. */
export const refuseSetting = (name: string, value: unknown, option = name): never =>
  fail(
    `The provider's ${name} is ${JSON.stringify(value)}, but the CSS was extracted with another. Move it to the "${option}" option of @effcss/vite.`,
  );

/** The app's own extracted sheets need a host with the app's settings. A kit's go by their own. */
export function assertUsable(host: THost, sheet: TSheet): void {
  const { pre, min, build, target } = settingsOf(host);
  const { layers } = host.options;
  if (build && (sheet.pre ?? build.pre) === build.pre) {
    if (pre !== build.pre) refuseSetting('pre', pre);
    if (min !== !!build.min) refuseSetting('min', min);
    // The host would state their order after the CSS file has settled it.
    if (sheet.layer && layers?.length && `${layers}` !== `${build.layers}`) refuseSetting('layers', layers);
  }
  if (
    isDev &&
    process.env.NODE_ENV !== 'production' &&
    target?.isConnected &&
    target.getRootNode() !== pageDocument()
  ) {
    warnOnce(
      "Extracted CSS styles the page, and not a provider's shadow root or frame. Link it there, or move the maker out of the files that @effcss/vite extracts.",
    );
  }
}
