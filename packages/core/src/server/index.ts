export { injectStyles } from './inject-styles.ts';
export { injectStylesInto } from './inject-styles-into.ts';
export type { TNodeResponse } from './inject-styles-into.ts';
export { appearanceScript } from './appearance-script.ts';
export type { TAppearanceScriptOptions } from './appearance-script.ts';
export { extractCritical } from './extract-critical.ts';
export { createEmotionServer } from './create-emotion-server.ts';
export type { EmotionCritical, EmotionCriticalToChunks, EmotionServer } from './create-emotion-server.ts';
