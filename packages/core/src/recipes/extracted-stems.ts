const STEMS: unique symbol = /* @__PURE__ */ Symbol.for('effcss.recipe.extracted.v1');

/** In development: how the classes start that extracted recipes have given, in any copy of the library. */
export const extractedStems = (): Set<string> => ((globalThis as { [STEMS]?: Set<string> })[STEMS] ??= new Set());
