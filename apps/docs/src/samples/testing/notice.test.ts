// @vitest-environment jsdom
import { createProvider } from '@effcss/core';
import { expect, onTestFinished, test } from 'vitest';
import { notice } from '../contracts/notice.ts';

test('a muted title is faint', () => {
  const provider = createProvider();
  onTestFinished(() => provider.dispose());

  const title = document.body.appendChild(document.createElement('h2'));
  title.className = provider.cx(notice, 'notice.title.muted:');

  expect(getComputedStyle(title).opacity).toBe('0.6');
});
