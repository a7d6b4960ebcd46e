import { createProvider } from '@effcss/core';
import { createElement as h, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { shop } from './support/shop.ts';
import { collect, openPage, snapshot, styleOf } from './support/snapshot.ts';

const rulesIn = (page) => [...page.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));

const Hydrated = ({ children, onDone }) => (useEffect(onDone), children);

async function openShop(command) {
  const html = await commands[command]();
  const page = await openPage(html);
  await vi.waitFor(() => expect(page.querySelectorAll('#root li')).toHaveLength(2), 30_000);
  return { html, page, container: page.querySelector('#root') };
}

test.each(['renderShop', 'streamShop'])('%s is styled before any of our code runs', async (command) => {
  const { html, page, container } = await openShop(command);
  const [first, second] = [...container.querySelectorAll('li')].map((item) => styleOf(item));
  expect(html.includes('<template')).toBe(command === 'streamShop');
  expect(container.querySelector('style, b')).toBe(null);
  expect([first.color, first.left]).toEqual(['rgb(0, 128, 0)', '1px']);
  expect([second.left, second.right, second.bottom, second.opacity]).toEqual(['2px', '3px', '4px', '0.5']);
  expect(styleOf(page.querySelector('h1'))).toMatchObject({ top: '61px', marginTop: '5px' });
  expect(styleOf(page.querySelector('i'), '::after').content).toBe('"</StYlE><b>x</b>"');
  expect(new Set(rulesIn(page)).size).toBe(rulesIn(page).length);
});

test("hydration changes no style and inserts no rule, and the server's Global leaves on unmount", async () => {
  const errors = collect('error');
  const { page, container } = await openShop('renderShop');
  const before = { styles: snapshot(container), rules: rulesIn(page), tags: [...page.querySelectorAll('style')] };
  const { promise, resolve } = Promise.withResolvers();
  const root = hydrateRoot(
    container,
    h(Hydrated, { onDone: () => void requestAnimationFrame(() => resolve()) }, shop(createProvider({ target: page }))),
  );
  await promise;
  expect({ styles: snapshot(container), rules: rulesIn(page), tags: [...page.querySelectorAll('style')] }).toEqual(
    before,
  );
  expect(errors).toEqual([]);
  root.unmount();
  expect(before.rules.filter((rule) => !rulesIn(page).includes(rule))).toEqual(['h1 { margin-top: 5px; }']);
});
