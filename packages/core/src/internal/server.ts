// For the integrations with servers' frameworks, and for Server Components. Not public API: any release may change it.
export { isWatchingAstro } from '../host/request-host.ts';
export { compileSheet } from '../makers/compile-sheet.ts';
export { deliverSheet } from '../makers/lazy/deliver.ts';
export type { TSheet } from '../makers/types.ts';
export { isExtractedRecipe, isRecipe } from '../recipes/inner.ts';
export type { TTag } from '../registry/serialize.ts';
export { allowInHeaders, allowInMeta } from '../server/allow-tags.ts';
export { createFlusher, createPartFlusher, headTags } from '../server/flusher.ts';
export { followRequests } from '../server/follow-requests.ts';
export { metaPolicies, tagsInHead } from '../server/head.ts';
export { createInjector, type TInjector } from '../server/injector.ts';
export { receiveParts, partsBehind, usedParts, type TPartData } from '../server/recipe-parts.ts';
export { nonceUnder, policiesIn } from '../server/policy-nonce.ts';
export { receiveStyles } from '../server/receive-styles.ts';
export type { TValueData } from '../values/table.ts';
export { receiveValues, valuesIn } from '../values/travel.ts';
