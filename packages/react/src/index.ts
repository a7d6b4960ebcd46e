export { StyleProvider } from './style-provider.ts';
export { useAppearance } from './use-appearance.ts';
export { useCss } from './use-css.ts';
export { useProvider } from './use-provider.ts';
export { useRecipe } from './use-recipe.ts';
export { useAttrs, useStyles } from './use-styles.ts';

// The API of `@emotion/react` and `@emotion/cache`.
export { CacheProvider } from './emotion/cache-provider.ts';
export { ClassNames } from './emotion/class-names.ts';
export { createCache } from './emotion/create-cache.ts';
export { css, keyframes } from './emotion/css.ts';
export { Global } from './emotion/global.ts';
export { ThemeContext, useTheme } from './emotion/theme-context.ts';
export { ThemeProvider } from './emotion/theme-provider.ts';
export { withTheme } from './emotion/with-theme.ts';
// Compilers import `createElement` from here for an element whose `key` follows a spread.
export { jsx, jsx as createElement } from './jsx/classic.ts';

export type * from './emotion/public-types.ts';
export type { DistributiveOmit, PropsOf, Theme, WithTheme } from './emotion/types.ts';
export type { TAttrsResolver, TClassResolver } from '@effcss/core/internal/adapter';
