// Development only: nothing here reaches a production bundle.
import { warnOnce } from '../diagnostics/dev.ts';
import type { SerializedStyles } from './types.ts';

export function warnIfUndefinedKey(key: string): void {
  if (!/(^|[\s.&>+~,(])undefined(?![-\w])/.test(key)) return;
  warnOnce(`The key "${key}" was made from undefined. Check the import or the name of what it refers to.`);
}

export function warnOfStrayText(text: string): void {
  // `count && style` leaves a number.
  if (!Number.isNaN(+text)) return;
  warnOnce(
    `Dropped "${text}" from a style: it is neither a declaration nor a class made by css(). Pass other classes as className, or to cx().`,
  );
}

/** `mistake` says what happened to the style. */
export function warnOfStyleAsClass(mistake: string): void {
  warnOnce(
    `${mistake}, but in '@effcss/react' that is an object. Pass it to the css prop or to a css template; for a class, use css() from useCss() or '@effcss/core/css'.`,
  );
}

const warningTwins = /* @__PURE__ */ new WeakMap<SerializedStyles, SerializedStyles>();

/** The same style, which warns when it is turned into a string. */
export function warningAsText(style: SerializedStyles): SerializedStyles {
  const toString = (): string => {
    warnOfStyleAsClass('The result of css() was used as a class or as text');
    return '[object Object]';
  };
  if (!warningTwins.has(style)) warningTwins.set(style, Object.assign({ toString }, style));
  return warningTwins.get(style)!;
}

export function warnIfInlineKeyframes(style: unknown): void {
  const isKeyframes = (value: unknown): boolean => /_EMO_animation-/.test(String(value));
  if (!Object.values(style ?? {}).some(isKeyframes)) return;
  warnOnce('keyframes() in the style attribute never reach the page. Name them in the css prop or in styled().');
}
