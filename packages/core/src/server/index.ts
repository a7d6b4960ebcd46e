export { injectStyles } from './inject-styles.ts';
export { appearanceScript } from './appearance-script.ts';
export type { TAppearanceScriptOptions } from './appearance-script.ts';
export { extractCritical } from './extract-critical.ts';
