import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { THost } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import type { TSheet } from '../makers/types.ts';

/** For a provider's setting that the extracted CSS has fixed already. */
export const refuseSetting = (name: string, value: unknown, option = name): never =>
  fail(
    `The provider's ${name} is ${JSON.stringify(value)}, but the CSS was extracted with another. Move it to the "${option}" option of the plugin.`,
  );

/** The app's own extracted sheets need a host with the app's settings. A kit's go by their own. */
export function checkExtracted(host: THost, sheet: TSheet): void {
  if (!sheet.tokens) return;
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
      "Extracted CSS styles the page, and not a provider's shadow root or frame. Link it there, or move the maker out of the files that the plugin extracts.",
    );
  }
}
