// Sizes and type instantiations do not depend on the machine, so CI holds us to them.
import { expect, test } from 'vitest';
import { isMet } from './src/cases/case.ts';
import { sizeOf } from './src/cases/sizes.ts';
import { recipeTypes, types } from './src/cases/types.ts';
import { bundle } from './src/harness/bundle.ts';
import { IMPORTS } from './src/imports.ts';

test.for(IMPORTS)('$title is within its budget', { timeout: 60_000 }, async (each) => {
  const size = await sizeOf(each);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThanOrEqual(each.budget ?? each.goal);
});

test.for([
  ['a large contract', types],
  ['300 recipes', recipeTypes],
])('type-checking %s is linear and within its budget', { timeout: 300_000 }, async ([, measure]) => {
  const [{ targets }] = await measure();
  expect(targets).toHaveLength(2);
  expect(targets.filter((target) => !isMet(target))).toEqual([]);
});

test('a recipe ships no utility, theme controller, slots or development checks', { timeout: 60_000 }, async () => {
  const marksIn = async (names, mode) => {
    const code = await bundle(`export { ${names} } from '@effcss/core'; export { useRecipe } from '@effcss/react';`, {
      format: 'esm',
      external: ['react'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    });
    return MARKS.filter((mark) => code.includes(mark));
  };
  const MARKS = ['oklch', 'focus-visible', 'prefers-color-scheme', 'localStorage', 'is not a slot', 'chose nothing'];
  expect(await marksIn('recipe, slotRecipe, createProvider', 'development')).toEqual(MARKS);
  expect(await marksIn('recipe', 'production')).toEqual([]);
});
