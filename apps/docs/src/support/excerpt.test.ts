import { expect, test } from 'vitest';
import { excerpt } from './excerpt.ts';

const file = [
  'a',
  '  // #region outer',
  '  b',
  '  // #region inner',
  '    c',
  '  // #endregion',
  '  // #endregion',
  'd',
].join('\n');

test('a whole file loses its markers', () => expect(excerpt(file)).toBe('a\n  b\n    c\nd'));
test('a region holds those inside it', () => expect(excerpt(file, 'outer')).toBe('b\n  c'));
test('a missing or open region is an error', () => {
  expect(() => excerpt(file, 'out')).toThrow('no "#region out"');
  expect(() => excerpt('// #region open\na', 'open')).toThrow('no "#endregion"');
});
