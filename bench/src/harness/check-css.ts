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

/** Throws unless the CSS in `output` gives every card its styles, the hover and the media query included. */
export function checkCss(output: string, cards: readonly TRenderedCard[]): void {
  assert.ok(cards.length, 'No card was rendered.');
  const bySelector = new Map<string, Record<string, string>>();
  postcss.parse(cssIn(output)).walkRules((rule) => {
    // tss-react's `cx` doubles a class to outweigh a media query.
    const selector = rule.selector.replace(/^(\.[-\w]+)\1$/, '$1');
    const styles = bySelector.get(selector) ?? {};
    rule.walkDecls(({ prop, value }) => void (styles[prop] = value.replaceAll(' ', '')));
    bySelector.set(selector, styles);
  });
  for (const card of cards) {
    const stylesFor = (suffix: string): Record<string, string> =>
      Object.assign({}, ...card.className.split(' ').map((name) => bySelector.get(`.${name}${suffix}`)));
    const styles = stylesFor('');
    for (const [name, value] of Object.entries(expectedStyles(card.n, card))) {
      assert.equal(styles[name], value.replaceAll(' ', ''), `${name} of card ${card.n}`);
    }
    const hover = cardStyles(card.n).base['&:hover'].backgroundColor;
    assert.equal(stylesFor(':hover')['background-color'], hover.replaceAll(' ', ''), `hover of card ${card.n}`);
  }
}
