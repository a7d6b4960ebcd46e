// What a Server Component hands to the client, without a bundler. `e2e/apps` tests the same in Next.
import { createProvider, defineSheet, recipe, useStyleProvider } from '@effcss/core';
import { extractedRecipe } from '@effcss/core/internal';
import { hostOf } from '@effcss/core/internal/adapter';
import { extractRecipe } from '@effcss/core/internal/build';
import { StyleProvider, useRecipe } from '@effcss/react';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { jsx } from '../../packages/react/dist/jsx-runtime.react-server.js';
import { Sheet as ClientSheet } from '../../packages/react/dist/next/sheet.js';
import {
  useAttrs,
  useRecipe as useServerRecipe,
  useStyles,
} from '../../packages/react/dist/server-components/hooks.js';
import { Sheet } from '../../packages/react/dist/server-components/sheet.js';

const card = defineSheet(({ select, theme }) => ({ [select('card')]: { color: theme.color } }), { layer: 'ui' });

function setProcessAttrs(attrs) {
  onTestFinished(useStyleProvider({ global: true, attrs }).dispose);
}

/** Renders `<Sheet>` as a Server Component, and its result, as plain data, under a new provider. */
function deliver(options, of = card) {
  const provider = createProvider(options);
  const { type, props } = Sheet({ of });
  expect(renderToString(h(StyleProvider, { provider }, h(type, JSON.parse(JSON.stringify(props)))))).toBe('');
  return provider;
}

test.each([{}, { pre: 'shop', min: true }])('with %j, a delivered sheet is as one used on the client', (attrs) => {
  setProcessAttrs(attrs);
  const options = { attrs, layers: ['reset', 'ui'] };
  const client = createProvider(options);
  expect([useStyles(card)('card'), useAttrs(card)('card')]).toEqual([client.cx(card, 'card'), client.dx(card, 'card')]);
  expect(String(deliver(options))).toBe(String(client));
});

test('a lazy sheet is delivered whole, under the names of a lazy use', () => {
  setProcessAttrs({});
  const atoms = defineSheet(({ range, select }) => range(3, (top) => ({ [select(`top:${top}`)]: { top } })), {
    lazy: true,
  });
  const provider = deliver({}, atoms);
  expect(provider.cx(atoms, 'top:2')).toBe(useStyles(atoms)('top:2'));
  expect(String(provider).match(/top:\dpx/g)).toEqual(['top:1px', 'top:2px', 'top:3px']);
});

test('names that cannot match get an error with the fix', () => {
  setProcessAttrs({});
  expect(() => deliver({ attrs: { min: true } })).toThrow(
    'useStyleProvider({ global: true, attrs: {"pre":"f","min":true} })',
  );
});

test('an extracted recipe hands nothing to the client', () => {
  const made = recipe({ name: 'built', base: { top: 1 }, variants: { size: { s: { left: 1 } } } });
  const box = extractedRecipe(...extractRecipe(made, false).call.args);
  const className = useServerRecipe(box)({ size: 's' });
  expect(className).toBe(`${String(made).slice(1)} ${String(made).slice(1)}-size-s`);
  expect([Sheet({ of: box }), ClientSheet({ of: box })]).toEqual([null, null]);
  expect(jsx('p', { className })).toMatchObject({ type: 'p', props: { className } });
});

describe('a recipe that is called directly', () => {
  const boxOf = (name) =>
    recipe({ name, base: { top: 1 }, variants: { size: { s: { left: 1 }, sm: { left: 2 }, l: { left: 3 } } } });

  /** The rules that a page's provider gets from an element's plain data, after a Client Component has used `box`. */
  function receive({ type, props }, box) {
    const provider = createProvider();
    const Client = () => useRecipe(box)({ size: 'l' }) && null;
    const parts = JSON.parse(JSON.stringify(props.parts));
    renderToString(h(StyleProvider, { provider }, h(Client), h(type, { parts, values: [] })));
    return hostOf(provider).registry.order.flatMap(({ rules }) => rules.join().match(/(top|left):\d/g) ?? []);
  }

  test('is delivered by <Sheet>, in its order and with no unused variant', () => {
    const box = boxOf('by sheet');
    box({ size: 'sm' });
    expect(receive(Sheet({ of: box }), box)).toEqual(['top:1', 'left:2', 'left:3']);
  });

  test("travels with an element, for that element's classes alone", () => {
    const box = boxOf('by element');
    box({ size: 'sm' });
    const element = jsx('p', { className: `own ${box({ size: 's' })}` }, 'key');
    expect([element.key, element.props.children.type]).toEqual(['key', 'p']);
    expect(receive(element, box)).toEqual(['top:1', 'left:1', 'left:3']);
  });

  test('leaves alone an element whose classes only look like its own', () => {
    expect(jsx('p', { className: 'rightcolumn row' }).type).toBe('p');
  });

  test('needs nothing from <Sheet> in a Client Component', () => {
    expect(renderToString(h(ClientSheet, { of: boxOf('client') }))).toBe('');
  });
});
