// For the other @effcss packages, which are released together with this one. Not public API: any release may change it.
export { isDev, warnOnce } from './diagnostics/dev.ts';
export { fail } from './diagnostics/fail.ts';
export { hostOf } from './host/host.ts';
export { defaultProvider } from './provider/create-provider.ts';
export { useSheet } from './makers/use-sheet.ts';
export { attrsResolver, classResolver } from './adapter/resolvers.ts';
export { appearanceStore, type TAppearanceSetters, type TAppearanceStore } from './adapter/appearance.ts';
export { acrossCopies } from './adapter/across-copies.ts';
export { attachCssRoot, attachRoot } from './adapter/attach-root.ts';
export { createRootLink, type TAttachRoot, type TRootLink } from './adapter/root-link.ts';
export { styleBesideSpread } from './adapter/style-beside-spread.ts';
export { joinAttributes } from './resolver/join.ts';
export { bindingAttrs } from './adapter/binding-attrs.ts';
export { dropUnusedSheets, holdSheet, type THotMeta } from './adapter/hot-reload.ts';
export { isServerRendered } from './adapter/is-server-rendered.ts';
export { styleElement } from './adapter/style-element.ts';
export { whenRemoved } from './adapter/when-removed.ts';
export { followTreeCss, treeCss } from './adapter/tree-css.ts';
export type { TAnyResolver, TAttrsResolver, TClassResolver, TResolverOf, TStylesBinding } from './adapter/types.ts';
export type { TAppearance } from './theme/types.ts';
export { joinClassNames, takeStyles } from './css/class-names.ts';
export { applyCacheOptions, type Options } from './css/cache-options.ts';
export { inheritTags } from './css/inherit-tags.ts';
export { countClass } from './css/count-classes.ts';
export { functionsOf } from './css/functions.ts';
export { openGlobal } from './css/global-slot.ts';
export { warnIfInlineKeyframes, warningAsText } from './css/mistakes.ts';
export { createKeyframes } from './css/keyframes.ts';
export { createMemoTree, descend, descendFlat } from './compiler/memo-tree.ts';
export { createComponentStyles, type TComponentStyles } from './css/component-styles.ts';
export {
  createScope,
  DEFAULT_KEY,
  detachedScope,
  findModuleStyle,
  treeScope,
  type TRegistryScope,
  type TScope,
} from './css/scope.ts';
export { isStyle, toStyle, type TStyle } from './css/style.ts';
export { serialize } from './css/write.ts';
export { hash } from './compiler/hash.ts';
export { findTopLevel } from './compiler/scan.ts';
export type * from './css/types.ts';
export { memoize } from './compiler/memoize.ts';
export { compileSheet } from './makers/compile-sheet.ts';
export type { TSheet } from './makers/types.ts';
export type { TTag } from './registry/serialize.ts';
export { createFlusher, createPartFlusher } from './server/flusher.ts';
export { nonceUnder, policiesIn } from './server/policy-nonce.ts';
export { receiveStyles } from './server/receive-styles.ts';
export { createInjector } from './server/injector.ts';
export type { TInjector } from './server/injector.ts';
export { extractedMaker, makerOf } from './makers/extracted.ts';
export type { TBuild } from './host/build.ts';
export { createBuild, extractSheet, extractThemes } from './extracted/extract.ts';
