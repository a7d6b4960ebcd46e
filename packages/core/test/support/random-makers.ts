// Random makers whose rules all compete, and the same rules written out as one plain stylesheet.
import * as fc from 'fast-check';
import { PROPERTIES } from './random-recipes.ts';

const PATHS = ['a', 'b', 'c', 'w:1', 'w:2'];

/** Selectors of two paths. Elements are each inside the one before, and all have `data-on`. */
const SELECTORS = [
  (x) => x,
  (x) => x,
  (x, y) => `${x},${y}`,
  (x, y) => `${x}${y}`,
  (x, y) => `:where(${x}) ${y}`,
  (x, y) => `${x}:where(:has(> ${y}))`,
  (x, y) => `${x}:where(:not(${y}))`,
  (x, y) => `:is(${x},${y})`,
  (x, y) => `:where(${x} > *) > ${y},:where(${y})${x}`,
  (x) => `:not(${x})`,
  () => '[data-on]',
  // Browsers drop it, so that indexes in the CSSOM differ from ours.
  (x) => `${x}::-ms-thumb`,
];
const BLOCKS = ['@media (width >= 500px)', '@media (width >= 5000px)', '@supports (top: 0)', '@layer p', '@layer q'];

const path = fc.constantFrom(...PATHS);
const rule = fc.tuple(fc.nat(SELECTORS.length - 1), path, path, fc.subarray(PROPERTIES, { minLength: 1 }));

export const makerShape = fc.array(
  fc.tuple(fc.shuffledSubarray(BLOCKS, { maxLength: 2 }), fc.array(rule, { minLength: 1, maxLength: 3 })),
  { minLength: 3, maxLength: 8 },
);

export const makerPaths = fc.shuffledSubarray(PATHS, { minLength: 1, maxLength: 2 });

/** The CSS for a shape. Each declaration has a value of its own, so a computed style names the winner. */
export function cssOf(shape, start, select) {
  let count = start;
  const declare = (name) => `${name}:${++count}${name === 'order' ? '' : 'px'}`;
  const write = ([kind, x, y, properties]) =>
    `${SELECTORS[kind](select(x), select(y))}{${properties.map(declare).join(';')}}`;
  return shape
    .map(([blocks, rules]) => blocks.reduce((inner, block) => `${block}{${inner}}`, rules.map(write).join('')))
    .join('');
}

/** A path's class in the plain stylesheet. */
export const plainClass = (at, name) => `m${at}-${name.replace(':', '')}`;
