export { CORE_ENTRIES, coreModule, cssEntryMessage, PACKAGES, themeCss } from './core-modules.ts';
export { toCssFile } from './css-file.ts';
export type { TPluginOptions } from './options.ts';
export { toSettings, type TSettings } from './settings.ts';
export type { TBundler, TExtraction, TExtractor, TResolve } from './types.ts';
