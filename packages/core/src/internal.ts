// For the other @effcss packages, which are released together with this one. Not public API: any release may change it.
export { isDev, warnOnce } from './diagnostics/dev.ts';
export { fail } from './diagnostics/fail.ts';
export { internalsOf } from './provider/internals.ts';
export { defaultProvider } from './adapter/default-provider.ts';
export { attrsResolver, classResolver } from './adapter/resolvers.ts';
export { appearanceStore, type TAppearanceSetters, type TAppearanceStore } from './adapter/appearance.ts';
export { bindingAttrs } from './adapter/binding-attrs.ts';
export { isServerRendered } from './adapter/is-server-rendered.ts';
export { styleElement } from './adapter/style-element.ts';
export type { TAttrsResolver, TClassResolver, TStylesBinding } from './adapter/types.ts';
export type { TAppearance } from './theme/types.ts';
export { cssFunctions } from './css/functions.ts';
export type { TCssFunctions } from './css/types.ts';
