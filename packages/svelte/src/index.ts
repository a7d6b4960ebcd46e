export { StyleProvider } from './style-provider.ts';
export { attachStyles, styles } from './styles.svelte.ts';
export { useAppearance } from './use-appearance.svelte.ts';
export { useCss } from './use-css.ts';
export { useProvider } from './use-provider.ts';
export { useRecipe } from './use-recipe.ts';
export { useAttrs, useStyles } from './use-styles.svelte.ts';

export type { TAttrsResolver, TClassResolver, TStylesBinding } from '@effcss/core/internal/adapter';
