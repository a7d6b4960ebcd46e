export { EffCSS } from './directive';
export { injectAttrs, injectStyles } from './inject-styles';
export { injectProvider, provideEffCSS } from './provider';

export type { TAttrsResolver, TClassResolver } from '@effcss/core/internal';
