// Tokens whose rules are in a CSS file: how themes reach the code for them without shipping it.
import type { TTag } from '../registry/serialize.ts';
import type { TTheming } from './theming.ts';

/** The prefix that some tokens were built with, and the names of their themes. */
export type TBuiltTokens = [pre: string, ...themes: string[]];

export interface TTokenSupport {
  /** The names of the themes that they declare. */
  themes(): string[];
  /** Makes the attributes that give a subtree a theme count for tokens that were built with another prefix. */
  addAliases(theming: TTheming, attributes: Record<string, string>): void;
  /** Shows a theming's choice where a CSS file can see it. True if that gave it more themes. */
  follow(theming: TTheming): boolean;
  /** The scripts that do so in a response. */
  tagsOf(theming: TTheming): TTag[];
  /** Tells the page's themings that more have been declared. */
  announce(): void;
}

interface TDeclared {
  /** By their text, so that each counts once. */
  all: Record<string, TBuiltTokens>;
  support?: TTokenSupport;
}

const DECLARED: unique symbol = /* @__PURE__ */ Symbol.for('effcss.tokens.v1');

type TScope = { [DECLARED]?: TDeclared };

export const declaredTokens = (): TDeclared => ((globalThis as TScope)[DECLARED] ??= { all: {} });

export const tokenSupport = (): TTokenSupport | undefined => (globalThis as TScope)[DECLARED]?.support;

export function noteTokens(...tokens: TBuiltTokens): void {
  const { all, support } = declaredTokens();
  all[JSON.stringify(tokens)] = tokens;
  support?.announce();
}
