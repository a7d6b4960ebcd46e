export { StyleProvider } from './style-provider.ts';
export { useAppearance } from './use-appearance.ts';
export { useProvider } from './use-provider.ts';
export { useAttrs, useStyles } from './use-styles.ts';

export type { TAttrsResolver, TClassResolver } from '@effcss/core/internal';
