// @vitest-environment jsdom
import * as ourTesting from '@effcss/core/testing';
import * as originalTesting from '@emotion/jest';
import { format, plugins } from 'pretty-format';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { mount } from './support/snapshot.ts';

const DOM_PLUGINS = [plugins.DOMElement];
const SIDES = [
  [original, originalTesting],
  [ours, ourTesting],
];

const caches = new Map(SIDES.map(([library]) => [library, library.createCache({ key: 'shop' })]));

// oxfmt-ignore
function renderPanel(library) {
  const { h, styled, css, keyframes, CacheProvider } = library;
  const pulse = keyframes({ 'from, 50%': { top: 0 }, to: { top: 1 } });
  const Panel = styled('section', { label: 'Panel' })`
    color: red;
    color: #ABC;
    font-family: Arial, serif;
    background-color: rgba(0, 0, 0, 0.5) !important;
    --beat: ${pulse};
    &:hover, &:focus { color: blue; }
    & > b { color: green; }
    &.on { color: pink; }
    .night & { left: 1px; }
    @media screen and (min-width: 420px) {
      color: teal;
      &:hover { color: navy; }
    }
    @supports (top: 0) { right: 0; }
  `;
  const keyed = h(CacheProvider, { value: caches.get(library) }, h('p', { css: css({ top: 5 }) }, 'Text'));
  return mount(h(Panel, { className: 'on', id: 'a' }, h('b', { css: { margin: 0 } }), keyed)).first();
}

test.each([
  [true, 'color', '#ABC'],
  [false, 'color', 'red'],
  [false, 'color', 'pink'],
  [true, 'color', /^#A/],
  [true, 'color', expect.stringContaining('BC')],
  [false, 'color', expect.not.stringContaining('BC')],
  [false, 'color', undefined],
  [false, 'bottom', undefined],
  [false, 'bottom', expect.anything()],
  [false, 'right', expect.anything()],
  [true, 'left', '1px'],
  [true, 'font-family', 'Arial,serif'],
  [true, 'font-family', /l,s/],
  [true, 'background-color', 'rgba(0, 0, 0, 0.5)!important'],
  [true, 'color', 'blue', { target: ':hover' }],
  [true, 'color', 'blue', { target: /:focus$/ }],
  [false, 'color', 'blue', { target: ':active' }],
  [true, 'color', 'green', { target: '>b' }],
  [true, 'color', 'green', { target: />b/ }],
  [true, 'color', 'pink', { target: '.on' }],
  [true, 'color', 'teal', { media: '(min-width:420px)' }],
  [true, 'color', 'teal', { media: '@media screen and (min-width: 420px)' }],
  [false, 'color', 'teal', { media: 'print' }],
  [false, 'right', '0', { media: '(top: 0)' }],
  [true, 'color', 'navy', { media: 'screen', target: ':hover' }],
])('toHaveStyleRule is %s in both for %s, %s, %j', (pass, ...args) => {
  const results = SIDES.map(([library, { matchers }]) => matchers.toHaveStyleRule(renderPanel(library), ...args).pass);
  expect(results).toEqual([pass, pass]);
});

test('a styled component is a target, and a selector in a snapshot', () => {
  const Icon = ours.styled.i({ width: 1 });
  const panel = mount(ours.h(ours.styled.div({ [Icon]: { width: 2 } }), null, ours.h(Icon))).first();
  expect.extend(ourTesting.matchers);
  expect(panel).toHaveStyleRule('width', '2px', { target: Icon });
  expect(panel).toHaveStyleRule('width', '2px', { target: `${Icon}` });
  expect(panel.firstChild).toHaveStyleRule('width', '2px');
  const printed = format(panel, { plugins: [ourTesting.createSerializer(), ...DOM_PLUGINS] });
  expect(printed).toContain('.emotion-0 .emotion-2 {');
  expect(printed).toContain('class="emotion-1 emotion-2"');
});

describe.each([
  ['an element', (panel) => panel],
  [
    'a fragment, as from asFragment()',
    (panel) => Object.assign(document.createElement('template'), { innerHTML: panel.outerHTML.repeat(2) }).content,
  ],
  ['a list', (panel) => [...panel.children]],
])('the snapshot of %s', (_, pick) => {
  test.each([{}, { includeStyles: false }, { classNameReplacer: (_, index) => `my-${index}` }])(
    'is the same with %o',
    (options) => {
      const [theirs, mine] = SIDES.map(([library, { createSerializer }]) =>
        format(pick(renderPanel(library)), { plugins: [createSerializer(options), ...DOM_PLUGINS] }),
      );
      expect(mine).toMatch(/class="(on )?(emotion|my)-0"/);
      expect(mine).toBe(theirs);
    },
  );
});
