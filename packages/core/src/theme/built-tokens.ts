// Tokens whose rules are in a CSS file. Those follow attributes alone, so a theming must know what they wait for.

/** The prefix that their attributes were built with, and the names of their themes. */
export type TBuiltTokens = [pre: string, ...themes: string[]];

interface TDeclared {
  /** By their text, so that each counts once. */
  all: Record<string, TBuiltTokens>;
  /** Tells the page's themings of more. */
  onMore?: () => void;
}

const DECLARED: unique symbol = /* @__PURE__ */ Symbol.for('effcss.tokens.v1');

export const declaredTokens = (): TDeclared => ((globalThis as { [DECLARED]?: TDeclared })[DECLARED] ??= { all: {} });

/** Runs in each module that uses extracted tokens which differ by theme or scheme. */
export function declareTokens(...tokens: TBuiltTokens): void {
  const declared = declaredTokens();
  declared.all[JSON.stringify(tokens)] = tokens;
  declared.onMore?.();
}
