import { fail } from '../diagnostics/fail.ts';
import { compact, squeeze } from './text.ts';
import { winningValue } from './winning-value.ts';

/** Which of an element's rules `toHaveStyleRule` looks at. */
export interface TStyleRuleOptions {
  /**
   * A part of the selector, such as `':hover'` or `'> svg'`, a pattern for it, or a styled component.
   * @default the element itself
   */
  target?: string | RegExp | { toString(): string };
  /**
   * A part of the media query, with any spacing. With its `@`, it may be another at-rule, such as `'@container (width > 0)'`.
   * @default only rules that are under no condition
   */
  media?: string;
}

interface TAsymmetric {
  asymmetricMatch(value: unknown): boolean;
  inverse?: boolean;
  toAsymmetricMatcher?(): string;
}

// Jest runs tests in a realm of their own, where `instanceof` can fail.
const isRegExp = (value: unknown): value is RegExp => Object.prototype.toString.call(value) === '[object RegExp]';

const isAsymmetric = (value: unknown): value is TAsymmetric =>
  typeof (value as Partial<TAsymmetric> | undefined)?.asymmetricMatch === 'function';

function valueMatches(found: string, expected: unknown): boolean {
  // As it was written, and as Emotion would have it.
  const spellings = [found, compact(found)];
  if (isRegExp(expected)) return spellings.some((text) => text.search(expected) >= 0);
  if (isAsymmetric(expected))
    return spellings[expected.inverse ? 'every' : 'some']((text) => expected.asymmetricMatch(text));
  return (typeof expected === 'string' || typeof expected === 'number') && squeeze(`${expected}`) === squeeze(found);
}

const show = (value: unknown): string =>
  isAsymmetric(value) ? (value.toAsymmetricMatcher?.() ?? 'an asymmetric matcher') : String(value);

function toHaveStyleRule(
  received: unknown,
  property: string,
  value?: unknown,
  { target, media }: TStyleRuleOptions = {},
): { pass: boolean; message: () => string } {
  if ((received as Node | null | undefined)?.nodeType !== 1) {
    const kind = Array.isArray(received)
      ? 'an array'
      : received
        ? Object.prototype.toString.call(received)
        : String(received);
    fail(`toHaveStyleRule got ${kind}. Pass one DOM element, such as container.firstChild.`);
  }
  const selector = !target || isRegExp(target) ? (target as RegExp | undefined) : target.toString();
  const found = winningValue(received as Element, property, selector, media);
  const pass = found !== undefined && valueMatches(found, value);
  const subject = `${property}${selector ? ` for ${String(selector)}` : ''}${media ? ` under ${media}` : ''}`;
  return {
    pass,
    message: () =>
      found === undefined
        ? `No rule of this element sets ${subject}.`
        : `Expected ${subject} ${pass ? 'not ' : ''}to be:\n  ${show(value)}\nbut it is:\n  ${found}`,
  };
}

/**
 * Matchers for `expect.extend`, in Jest and Vitest.
 * @example expect.extend(matchers);
 * expect(button).toHaveStyleRule('color', 'red', { target: ':hover' });
 */
export const matchers: { toHaveStyleRule: typeof toHaveStyleRule } = { toHaveStyleRule };

interface TStyleMatchers<R> {
  /**
   * Checks the value that the element's own rules give a property.
   * @param value Text as it was written, a regular expression or an asymmetric matcher.
   */
  toHaveStyleRule(property: string, value?: unknown, options?: TStyleRuleOptions): R;
}

// Each of these takes effect only where that runner's types are installed.

declare global {
  namespace jest {
    interface Matchers<R> extends TStyleMatchers<R> {}
  }
}

// @ts-ignore -- not a dependency
declare module 'expect' {
  interface Matchers<R> extends TStyleMatchers<R> {}
}

// Its type parameters differ between versions, so none is named here.
// @ts-ignore -- not a dependency
declare module 'vitest' {
  interface Matchers extends TStyleMatchers<void> {}
}
