import type { TThemeValues } from './types.ts';
import { patch } from './values.ts';

/**
 * Theme values as text for the `values` attribute of `<effcss-override>`. The text needs no escaping in HTML.
 * @example <effcss-override values={prepareOverrideValues({ hue: { pri: 20 } })}>…</effcss-override>
 */
export const prepareOverrideValues = (values: TThemeValues): string =>
  encodeURIComponent(JSON.stringify(patch({}, values))).replaceAll("'", '%27');
