import { createProvider, type TPath } from '@effcss/core';
import { expect, expectTypeOf, test } from 'vitest';
import { notice, type Notice } from '../contracts/notice.ts';

// #region css
test('a warning is crimson', () => {
  const css = createProvider().css(notice, 'key', 'c');
  expect(css).toContain('.key-notice_tone--warn{color:crimson;}');
});
// #endregion

// #region contract
test('the contract keeps its tones', () => {
  expectTypeOf<'notice.tone:info' | 'notice.tone:warn'>().toExtend<
    TPath<Notice>
  >();
});
// #endregion
