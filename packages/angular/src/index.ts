export { EffCSS } from './directive';
export { injectAppearance } from './inject-appearance';
export { injectCss } from './inject-css';
export { injectRecipe } from './inject-recipe';
export { injectAttrs, injectStyles } from './inject-styles';
export { injectProvider, provideEffCSS } from './provider';

export type { TAttrsResolver, TClassResolver } from '@effcss/core/internal/adapter';
