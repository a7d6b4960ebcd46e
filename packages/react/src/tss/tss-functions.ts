import {
  findTopLevel,
  functionsOf,
  isStyle,
  mergeClasses,
  type SerializedStyles,
  type TScope,
} from '@effcss/core/internal';
import type { Css, Cx } from './types.ts';

function hasMediaQuery({ styles }: SerializedStyles): boolean {
  for (let at = 0; (at = findTopLevel(styles, at, '@')) >= 0 && at < styles.length; at++) {
    if (styles.startsWith('@media', at)) return true;
  }
  return false;
}

/** A media rule comes after all plain declarations, so the styles after one need more specificity to still win. */
function outrankMediaQueries(styles: SerializedStyles[]): unknown[] {
  const first = styles.findIndex((style) => isStyle(style) && style.styles.includes('@media') && hasMediaQuery(style));
  return first < 0 ? styles : styles.map((style, index) => (index > first && isStyle(style) ? { '&&': style } : style));
}

const cache = /* @__PURE__ */ new WeakMap<TScope, { css: Css; cx: Cx }>();

/** The `css` and `cx` of the tss API. Always the same functions for a scope. */
export function tssFunctions(scope: TScope): { css: Css; cx: Cx } {
  let functions = cache.get(scope);
  if (!functions) {
    functions = { css: functionsOf(scope).css, cx: (...args) => mergeClasses(scope, args, outrankMediaQueries) };
    cache.set(scope, functions);
  }
  return functions;
}
