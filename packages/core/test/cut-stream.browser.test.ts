import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { createProvider } from '../src/index.ts';
import { add, styleOf } from './support/page.ts';
import { BOXES, boxOf, themed } from './support/stream-sheets.ts';
import { collectWarnings } from './support/warnings.ts';

const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 });

/** What the page's script does at its nth turn: it uses a sheet that the stream may yet bring, and reads the theme. */
function act(provider, [box, mode]) {
  provider[mode](boxOf(box), 'box');
  provider.cx(themed, 'box');
  return [provider.theme.get().space, provider.theme.current];
}

/** The styles of the server's elements and of one for each pair of sheets, and what the provider knows. */
function stateOf(page, provider) {
  const look = (element) => [styleOf(element).top, styleOf(element).left, styleOf(element).right].join();
  const served = [...page.querySelectorAll('p')].map((p) => look(p) + styleOf(p, '::after').content);
  const classes = Array.from({ length: BOXES }, (_, box) => provider.cx(boxOf(box), 'box'));
  const pairs = classes.flatMap((one) => classes.map((other) => styleOf(add(page, `${one} ${other}`)).top));
  const rules = [...page.styleSheets].reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
  return { served, pairs, rules, themes: provider.theme.all, theme: provider.theme.current };
}

/** Loads the page with a pause at each of `cuts`, and takes a turn in each. With none, all turns come at the end. */
async function visit(attrs, turns, cutsIn) {
  const { url, text } = await commands.openStream(attrs);
  const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src: url }));
  const page = () => frame.contentDocument;
  const waiting = [...turns];
  let provider;
  const takeTurn = () => act((provider ??= createProvider({ target: page(), attrs })), waiting.shift());
  try {
    for (const cut of cutsIn(text)) {
      await commands.sendUpTo(url, cut);
      const styles = text.slice(0, cut).match(/<style [^>]*>/g) ?? [];
      await until(() => page()?.URL.endsWith(url) && page().querySelector('meta'));
      // The last tag that has begun must have reached the parser, or there is no half tag to meet.
      const last = /data-entries="[^"]*"/.exec(styles.at(-1))?.[0];
      if (last && !provider) await until(() => page().querySelector(`style[${last}]`));
      await new Promise((resolve) => setTimeout(resolve, 30));
      expect(page().readyState).toBe('loading');
      takeTurn();
    }
    await commands.sendUpTo(url, text.length);
    await until(() => page()?.URL.endsWith(url) && page().readyState === 'complete');
    while (waiting.length) takeTurn();
    return stateOf(page(), provider);
  } finally {
    provider?.dispose();
    frame.remove();
  }
}

const turn = fc.tuple(fc.nat(BOXES - 1), fc.constantFrom('cx', 'dx'));

/** A byte in the nth of our tags, or just after it. Most of the bytes are theme CSS, so they are not chosen evenly. */
const place = fc.tuple(fc.nat(100), fc.nat(1100));

function bytesAt(text, places) {
  const tags = [...text.matchAll(/<(style|script)[^]*?<\/\1>/g)];
  const bytes = places.map(([nth, thousandths]) => {
    const tag = tags[nth % tags.length];
    return Math.min(tag.index + Math.floor((tag[0].length * thousandths) / 1000), text.length - 1);
  });
  return [...new Set(bytes)].sort((a, b) => a - b);
}

test.each([{}, { min: true, pre: 'shop' }])(
  'a page with %j that pauses anywhere ends as one that does not',
  { timeout: 240_000 },
  async (attrs) => {
    const warnings = collectWarnings();
    const cases = await fc.sample(fc.tuple(fc.tuple(turn, turn, turn), fc.tuple(place, place, place)), {
      seed: attrs.min ? 12 : 21,
      numRuns: 10,
      unbiased: true,
    });
    for (const [turns, places] of cases) {
      const whole = await visit(attrs, turns, () => []);
      expect(whole.served[0]).toMatch(/^auto,9px,5px/);
      const cut = await visit(attrs, turns, (text) => bytesAt(text, places));
      expect(cut, JSON.stringify({ turns, places })).toEqual(whole);
    }
    expect(warnings).toEqual([]);
  },
);
