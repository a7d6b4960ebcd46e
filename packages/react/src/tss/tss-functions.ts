import {
  createMemoTree,
  descend,
  findTopLevel,
  isStyle,
  joinClassNames,
  serialize,
  takeStyles,
  type SerializedStyles,
  type TScope,
  type TStyle,
} from '@effcss/core/internal/emotion';
import type { Css, Cx } from './types.ts';

function hasMediaQuery({ styles }: SerializedStyles): boolean {
  if (!styles.includes('@media')) return false;
  let at = findTopLevel(styles, 0, '@');
  while (styles[at] && !styles.startsWith('@media', at)) at = findTopLevel(styles, at + 1, '@');
  return styles[at] === '@';
}

/** A media rule comes after all plain declarations, so the styles after one need more specificity to still win. */
function outrankMediaQueries(styles: SerializedStyles[]): unknown[] {
  const first = styles.findIndex((style) => isStyle(style) && hasMediaQuery(style));
  return first < 0 ? styles : styles.map((style, index) => (index > first && isStyle(style) ? { '&&': style } : style));
}

/** By the styles that went in, so that requests share the result. */
const merges = /* @__PURE__ */ createMemoTree<TStyle>();

function merge(styles: SerializedStyles[]): TStyle {
  let node = merges.root;
  for (const style of styles) node = descend(merges, node, style);
  return (node.value ??= serialize(outrankMediaQueries(styles)));
}

function createCx(scope: TScope): Cx {
  const byClasses = createMemoTree<TStyle>();
  return (...args) => {
    let node = byClasses.root;
    for (const arg of args) node = descend(byClasses, node, typeof arg === 'string' ? arg : joinClassNames(arg));
    if (node.value) return scope.use(node.value);

    const classNames = joinClassNames(args);
    const found: SerializedStyles[] = [];
    const others = takeStyles(scope, classNames, found);
    if (found.length < 2) return classNames;
    const merged = merge(found);
    // A class that is unknown now may stand for a style later.
    if (!others) node.value = merged;
    return others + scope.use(merged);
  };
}

const cache = /* @__PURE__ */ new WeakMap<TScope, { css: Css; cx: Cx }>();

/** The `css` and `cx` of the tss API. Always the same functions for a scope. */
export function tssFunctions(scope: TScope): { css: Css; cx: Cx } {
  let functions = cache.get(scope);
  if (!functions) {
    functions = { css: (...args: unknown[]) => scope.use(serialize(args, scope.find)), cx: createCx(scope) };
    cache.set(scope, functions);
  }
  return functions;
}
