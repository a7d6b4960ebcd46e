import { describe, expect, test } from 'vitest';
import { openPage, styleOf } from '../../test/support/page.ts';
import { createProvider } from '../index.ts';
import { treeCss } from '../internal/adapter.ts';

const CONTENT = `<p></p><div class="inner"><p><b></b></p><p class="on"></p>
  <div class="stop"><p></p><div class="inner on"><p></p></div></div><div class="night"><p></p></div></div>
  <section><div class="inner"><p></p></div></section>`;
const bodyFor = (name) =>
  `<div class="night"><div class="${name} on">${CONTENT}</div></div><div class="${name}">${CONTENT}</div>
  <div class="inner"><p></p><div class="${name}">${CONTENT}</div></div>`;

const set = { order: 1 };
const toText = (rules) =>
  Object.entries(rules)
    .map(([key, value]) => (typeof value === 'object' ? `${key}{${toText(value)}}` : `${key}:${value};`))
    .join('');

/** Each element's `order`, once `style` has added its rules and given their class. */
async function ordersWith(style) {
  // A rival rule, so that a wrong specificity shows.
  const { page } = await openPage({ head: '<style>p.on{order:7}</style>' });
  page.body.innerHTML = bodyFor(style(page));
  return Array.from(page.body.querySelectorAll('*'), (each) => styleOf(each).order).join('');
}

const native = (rules) => (page) => {
  page.head.insertAdjacentHTML('beforeend', `<style>.c{${toText(rules)}}</style>`);
  return 'c';
};

const OURS = {
  maker: (rules) => (page) => createProvider({ target: page }).cx(({ select }) => ({ [select('c')]: rules }), 'c'),
  object: (rules) => (page) => treeCss(createProvider({ target: page })).css(rules),
  text: (rules) => (page) => treeCss(createProvider({ target: page })).css(toText(rules)),
};

async function expectNative(rules) {
  const expected = await ordersWith(native(rules));
  for (const [name, style] of Object.entries(OURS)) {
    expect({ [name]: await ordersWith(style(rules)) }).toEqual({ [name]: expected });
  }
  return expected;
}

const inWrappers = ['@media all', '@supports (order: 1)', '@layer a'].flatMap((wrapper) => [
  { [wrapper]: { '@scope (.inner)': { p: set } } },
  { '@scope (.inner)': { [wrapper]: { p: set, '&': { order: 2 } } } },
  { '@scope (.inner)': { p: { [wrapper]: set } } },
]);

describe('a nested at-rule styles what it does natively', () => {
  test.each(
    [
      { '@scope (.inner)': { p: set } },
      { '@SCOPE(.inner)to (.stop)': { p: set } },
      { '@scope (&) to (.stop)': { p: set } },
      { '@scope (&.on, section) to (.stop, .night)': { p: set } },
      { '@scope (> .inner) to (& > .stop)': { p: set } },
      { '@scope (& > .inner) to (:scope > .stop > *)': { '*': set } },
      { '> .inner': { '@scope (& + section, :has(> &))': { '> *': set } } },
      { '@scope (.night &)': { '> p': set } },
      { '@scope (:not(.inner), :is(b, i))': { '> p': set } },
      { '@scope (:is(.inner) > &)': { p: set } },
      { '@scope ([class~="inner"]:not([title="&)"]))': { p: set } },
      { '@scope (.inner)': set },
      { '@scope (&)': { ...set, p: { order: 2 } } },
      { '@scope (.inner)': { '&': set, '& > p': { order: 2 } } },
      { '@scope (.inner)': { ':scope': set, ':scope > p': { order: 2 } } },
      { '@scope (.inner)': { ':first-child': set } },
      { '@scope (.inner)': { '.night &': set, '&.on p': { order: 2 } } },
      { '@scope (.inner)': { 'p, .stop': { '&.on, b': set, '& + *': { order: 2 } } } },
      { '@scope (.inner)': { p: { '.night &': set } } },
      { '@scope (.inner)': { '> p': { '.night &': set } } },
      { '@scope (.inner)': { ':scope > p': { '.night &': set } } },
      { '@scope (.inner)': { div: { '& + &': set } } },
      { '.inner, section': { '@scope (&) to (.stop)': { '> p': set } } },
      { '.inner, section': { '@scope (.inner, .night)': { ...set, p: { order: 2 } } } },
      { '.inner': { '@scope (.stop &)': { p: set } } },
      { '@scope (.inner)': { '@scope (.stop)': { p: set } } },
      { '@scope (.inner)': { '@scope (& > .stop) to (.inner)': { ...set, p: { order: 2 } } } },
      { '@scope (&)': { '.inner': { '@scope (.stop)': { p: set } } } },
      { 'container-type': 'inline-size', '@container (width > 0)': { '@scope (.inner)': { p: set } } },
      { '@supports selector(&)': { p: set } },
      { '@supports selector(& > p) and (not selector(&:nothing))': set },
      ...inWrappers,
    ].map((rules) => [toText(rules), rules]),
  )('%s', async (_, rules) => expect(await expectNative(rules)).toContain('1'));

  test.each(
    [
      { '@scope': { p: set } },
      { '@scope to (.stop)': { ...set, p: set } },
      { '@scope (:scope)': { p: set } },
      { '&::before': { '@scope (&)': set } },
      { '@starting-style': { '@scope (.inner)': { p: set } } },
      { '@scope (.inner)': { '@starting-style': { p: set } } },
    ].map((rules) => [toText(rules), rules]),
  )('%s styles nothing', async (_, rules) => expect(await expectNative(rules)).not.toContain('1'));
});

// Not every browser reads these as the specification does, so each is compared with a plainer form.
test.each([
  [{ '@scope (.inner)': { '@media all': set } }, { '@scope (.inner)': set }],
  [
    { '@scope (&)': { '> .inner': { '@scope (.night &)': { '> p': set } } } },
    { '@scope (.night & > .inner)': { '> p': set } },
  ],
])('%j means %j', async (rules, plainer) => {
  const expected = await ordersWith(native(plainer));
  expect(expected).toContain('1');
  for (const style of Object.values(OURS)) expect(await ordersWith(style(rules))).toBe(expected);
});
