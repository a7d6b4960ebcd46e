import { memoize } from '@effcss/core/internal/emotion';
import type { Css, CSSObject, Cx, TClasses, TOverrideParams } from './types.ts';

type TStyleOverrides = Record<string, CSSObject | ((props: object) => CSSObject) | undefined>;
type TThemeLike = { components?: Record<string, { styleOverrides?: TStyleOverrides } | undefined> } | null | undefined;

/** `classes`, with each class of `overrides` merged over the one of its name. */
export function overrideClasses(classes: TClasses, overrides: unknown, cx: Cx): TClasses {
  if (!overrides || typeof overrides !== 'object') return classes;
  const merged = { ...classes };
  for (const [rule, className] of Object.entries(overrides)) {
    if (typeof className === 'string') merged[rule] = cx(classes[rule], className);
  }
  return merged;
}

/** The classes for the `styleOverrides` that a MUI theme has for the component `name`. */
export function themeClasses(
  theme: unknown,
  name: string | undefined,
  params: TOverrideParams | undefined,
  css: Css,
): TClasses | undefined {
  const overrides = name && (theme as TThemeLike)?.components?.[name]?.styleOverrides;
  if (!overrides) return;
  const classes: TClasses = {};
  for (const [rule, style] of Object.entries(overrides)) {
    if (typeof style === 'function')
      classes[rule] = css(style({ theme, ownerState: params?.ownerState, ...params?.props }));
    else if (style && typeof style === 'object') classes[rule] = css(style);
  }
  return classes;
}

const classesIn = /* @__PURE__ */ memoize<TClasses>(JSON.parse);

/** Keeps merged classes the same object while they are equal, for dependency lists and memoised children. */
export const steadyClasses = (merged: TClasses, own: TClasses): TClasses =>
  merged === own ? own : classesIn(JSON.stringify(merged));
