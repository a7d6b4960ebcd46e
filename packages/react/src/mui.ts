'use client';

// The API of `tss-react` for pages that have MUI, whose components merge these styles into their own.
import { fail, isDev, warnOnce } from '@effcss/core/internal/adapter';
import { __unsafe_useEmotionCache as useEmotionCache } from '@emotion/react';
import { useTheme, type Theme } from '@mui/material/styles';
import { TssCacheProvider } from './tss/cache-context.ts';
import { bindTss } from './tss/create-tss.ts';
import { bindMakeStyles, type TMakeStyles } from './tss/make-styles.ts';
import { overrideClasses, themeClasses } from './tss/overrides.ts';
import type { TCreateTss, Tss } from './tss/tss-types.ts';
import type { TEmotionCache, TFactoryOptions, TOverrideParams } from './tss/types.ts';
import { bindWithStyles, type TWithStyles } from './tss/with-styles.ts';

export { keyframes } from './emotion/css.ts';
export { Global as GlobalStyles } from './emotion/global.ts';
export { TssCacheProvider };
export type * from './tss/public-types.ts';

function useMuiCache(): TEmotionCache | null {
  const cache = useEmotionCache();
  if (!cache && isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(
      "MUI has no Emotion cache on this server, so its components cannot merge your classes. Wrap each request's tree in the CacheProvider of '@emotion/react'.",
    );
  }
  return cache;
}

/** `makeStyles` and `useStyles`, bound to a theme hook. */
export const createMakeStyles = <T>(options: TFactoryOptions<T>): TMakeStyles<T> =>
  bindMakeStyles(options, useMuiCache);

/** `withStyles`, bound to a theme hook. */
export const createWithStyles = <T>(options: TFactoryOptions<T>): TWithStyles<T> =>
  bindWithStyles(options, useMuiCache);

/** `makeStyles`, `useStyles` and `withStyles`, bound to a theme hook. */
export const createMakeAndWithStyles = <T>(options: TFactoryOptions<T>): TMakeStyles<T> & TWithStyles<T> => ({
  ...createMakeStyles(options),
  ...createWithStyles(options),
});

/** A `tss` builder whose style functions receive what `useContext` gives. */
export const createTss: TCreateTss = (options) => ({ tss: bindTss(options, useMuiCache), TssCacheProvider });

const bound = /* @__PURE__ */ createMakeAndWithStyles<Theme>({ useTheme });

/**
 * Makes a style hook that receives MUI's theme. With a `name`, the theme's `styleOverrides` apply.
 * @example const useStyles = makeStyles({ name: 'Card' })((theme) => ({ root: { padding: theme.spacing(2) } }));
 */
export const makeStyles: TMakeStyles<Theme>['makeStyles'] = bound.makeStyles;

/** Wraps a tag or component in styles that receive MUI's theme. */
export const withStyles: TWithStyles<Theme>['withStyles'] = bound.withStyles;

/** What a hook with `useMuiThemeStyleOverridesPlugin` takes, beside its own params. */
export type MuiThemeStyleOverridesPluginParams = { muiStyleOverridesParams?: TOverrideParams };

/** A plugin for `createTss` that applies the `styleOverrides` which the context's theme has under the hook's name. */
export const useMuiThemeStyleOverridesPlugin: Tss.UsePlugin<
  { theme: { components?: object } },
  MuiThemeStyleOverridesPluginParams
> = (args) => {
  const { classes, theme, name, muiStyleOverridesParams: params, css, cx } = args;
  if (params && !name) fail("muiStyleOverridesParams needs a name. Add .withName('Card') before .create().");
  return { classes: overrideClasses(classes, themeClasses(theme, name, params, css), cx) };
};

/** The builder of style hooks that receive MUI's theme. */
export const tss: Tss<{ theme: Theme }, {}, never, MuiThemeStyleOverridesPluginParams> = /* @__PURE__ */ bindTss<
  { theme: Theme },
  MuiThemeStyleOverridesPluginParams
>({ useContext: () => ({ theme: useTheme() }), usePlugin: useMuiThemeStyleOverridesPlugin }, useMuiCache);

/** MUI's theme, `css` and `cx`, with no rules. */
export const useStyles: Tss.UseStyles<{ theme: Theme }, {}, never, MuiThemeStyleOverridesPluginParams> =
  /* @__PURE__ */ tss.create({});
