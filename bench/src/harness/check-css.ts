import assert from 'node:assert/strict';
import postcss from 'postcss';
import { cardStyles, expectedStyles, type TVariant } from '../card.ts';

export interface TRenderedCard extends TVariant {
  n: number;
  className: string;
}

/** The CSS in `<style>` tags, or the text itself when it has none. */
const cssIn = (output: string): string =>
  output.includes('<style')
    ? Array.from(output.matchAll(/<style[^>]*>([^]*?)<\/style>/g), ([, css]) => css).join('')
    : output;

export interface TExpectation {
  className: string;
  expected: Record<string, string>;
  /** What follows the class in the rules that count. */
  pseudo?: string;
}

/** Throws unless the CSS in `output` gives each list of classes its styles. */
export function checkClasses(output: string, expectations: readonly TExpectation[]): void {
  assert.ok(expectations.length, 'Nothing was rendered.');
  const bySelector = new Map<string, Record<string, string>>();
  postcss.parse(cssIn(output)).walkRules((rule) => {
    // tss-react's `cx` doubles a class to outweigh a media query.
    const selector = rule.selector.replace(/^(\.[-\w]+)\1$/, '$1');
    const styles = bySelector.get(selector) ?? {};
    rule.walkDecls(({ prop, value }) => void (styles[prop] = value.replaceAll(' ', '')));
    bySelector.set(selector, styles);
  });
  for (const { className, expected, pseudo = '' } of expectations) {
    const styles = Object.assign({}, ...className.split(' ').map((name) => bySelector.get(`.${name}${pseudo}`)));
    for (const [name, value] of Object.entries(expected)) {
      assert.equal(styles[name], value.replaceAll(' ', ''), `${name} of "${className}"${pseudo}`);
    }
  }
}

/** Throws unless the CSS in `output` gives every card its styles, the hover and the media query included. */
export const checkCss = (output: string, cards: readonly TRenderedCard[]): void =>
  checkClasses(
    output,
    cards.flatMap(({ className, n, ...variant }) => [
      { className, expected: expectedStyles(n, variant) },
      { className, expected: { 'background-color': cardStyles(n).base['&:hover'].backgroundColor }, pseudo: ':hover' },
    ]),
  );
