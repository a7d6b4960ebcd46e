'use client';

// The API of `tss-react`. Beside MUI, import it from `@effcss/react/mui`.
import { TssCacheProvider } from './tss/cache-context.ts';
import { bindTss } from './tss/create-tss.ts';
import { bindMakeStyles, type TMakeStyles } from './tss/make-styles.ts';
import type { TCreateTss, Tss } from './tss/tss-types.ts';
import type { TFactoryOptions } from './tss/types.ts';
import { bindWithStyles, type TWithStyles } from './tss/with-styles.ts';

export { keyframes } from './emotion/css.ts';
export { Global as GlobalStyles } from './emotion/global.ts';
export { TssCacheProvider };
export type * from './tss/public-types.ts';

/** `makeStyles` and `useStyles`, bound to a theme hook. */
export const createMakeStyles = <Theme>(options: TFactoryOptions<Theme>): TMakeStyles<Theme> => bindMakeStyles(options);

/** `withStyles`, bound to a theme hook. */
export const createWithStyles = <Theme>(options: TFactoryOptions<Theme>): TWithStyles<Theme> => bindWithStyles(options);

/** `makeStyles`, `useStyles` and `withStyles`, bound to a theme hook. */
export const createMakeAndWithStyles = <Theme>(
  options: TFactoryOptions<Theme>,
): TMakeStyles<Theme> & TWithStyles<Theme> => ({
  ...bindMakeStyles(options),
  ...bindWithStyles(options),
});

/** A `tss` builder whose style functions receive what `useContext` gives. */
export const createTss: TCreateTss = (options) => ({ tss: bindTss(options), TssCacheProvider });

/**
 * The builder of style hooks, with no context.
 * @example const useStyles = tss.withParams<{ gap: number }>().create(({ gap }) => ({ root: { gap } }));
 */
export const tss: Tss<{}, {}, never, {}> = /* @__PURE__ */ bindTss({ useContext: () => ({}) });

/** `css` and `cx`, with no rules. */
export const useStyles: Tss.UseStyles<{}, {}, never, {}> = /* @__PURE__ */ tss.create({});
