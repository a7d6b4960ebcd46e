// What a page's provider takes from an island's. `e2e/apps` tests whole pages in Nuxt.
import { createProvider, recipe } from '@effcss/core';
import { treeRecipe } from '@effcss/core/internal/adapter';
import { headTags, receiveStyles } from '@effcss/core/internal/server';
import { expect, test } from 'vitest';

test("an island's variants keep their place, though a module has the base and the page uses it later", () => {
  const box = recipe({ base: { top: 1 }, variants: { size: { s: { top: 2 }, l: { top: 3 } } } });
  const [island, page] = [createProvider({ noscript: true }), createProvider()];
  box();
  treeRecipe(island, box)({ size: 'l' });
  for (const { attributes, text } of headTags(island)) receiveStyles(page, attributes['data-entries'], text);
  treeRecipe(page, box)({ size: 's' });
  expect(String(page).match(/top:\d/g)).toEqual(['top:1', 'top:2', 'top:3']);
});
