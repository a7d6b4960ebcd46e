export { vStyles } from './directive.ts';
export { effcss } from './plugin.ts';
export { StyleProvider } from './style-provider.ts';
export { useAppearance } from './use-appearance.ts';
export { useCss } from './use-css.ts';
export { useProvider } from './use-provider.ts';
export { useRecipe } from './use-recipe.ts';
export { useAttrs, useStyles } from './use-styles.ts';

export type { TAttrsResolver, TClassResolver, TStylesBinding } from '@effcss/core/internal/adapter';
