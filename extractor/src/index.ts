export { CORE_ENTRIES, coreModule, cssEntryMessage, PACKAGES, themeCss } from './core-modules.ts';
export { createExtractor } from './extractor.ts';
export { createFileFilter } from './filter.ts';
export { installedKits, type TKit } from './installed-kits.ts';
export type { TPluginOptions } from './options.ts';
export { MAY_DEFINE } from './read/calls.ts';
export { hasBadSyntax } from './read/files.ts';
export { OPTIONS, toSettings, type TSettings } from './settings.ts';
export type { TBundler, TExtraction, TExtractor, TInlined, TListing, TLowered, TResolve } from './types.ts';
