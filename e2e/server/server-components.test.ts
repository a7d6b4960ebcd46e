// What a Server Component hands to the client, without a bundler. `e2e/apps` tests the same in Next.
import { createProvider, defineSheet, useStyleProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { useAttrs, useStyles } from '../../packages/react/dist/server-components/hooks.js';
import { Sheet } from '../../packages/react/dist/server-components/sheet.js';

const card = defineSheet(({ select, theme }) => ({ [select('card')]: { color: theme.color } }), { layer: 'ui' });

function setProcessAttrs(attrs) {
  onTestFinished(useStyleProvider({ global: true, attrs }).dispose);
}

/** Renders `<Sheet>` as a Server Component, and its result, as plain data, under a new provider. */
function deliver(options) {
  const provider = createProvider(options);
  const { type, props } = Sheet({ of: card });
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

test('names that cannot match get an error with the fix', () => {
  setProcessAttrs({});
  expect(() => deliver({ attrs: { min: true } })).toThrow(
    'useStyleProvider({ global: true, attrs: {"pre":"f","min":true} })',
  );
});
