// Sizes and type instantiations do not depend on the machine, so CI holds us to them.
import { expect, test } from 'vitest';
import { isMet } from './src/cases/case.ts';
import { sizeOf } from './src/cases/sizes.ts';
import { types } from './src/cases/types.ts';
import { IMPORTS } from './src/imports.ts';

test.for(IMPORTS)('$title is within its budget', { timeout: 60_000 }, async (each) => {
  const size = await sizeOf(each);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThanOrEqual(each.budget ?? each.goal);
});

test('type-checking a large contract is linear and within its budget', { timeout: 300_000 }, async () => {
  const [{ targets }] = await types();
  expect(targets).toHaveLength(2);
  expect(targets.filter((target) => !isMet(target))).toEqual([]);
});
