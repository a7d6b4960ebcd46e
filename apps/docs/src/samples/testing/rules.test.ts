// @vitest-environment jsdom
// #region matcher
import { useStyleProvider } from '@effcss/core';
import { createSerializer, matchers } from '@effcss/core/testing';
import { expect, test } from 'vitest';
import { stack } from '../contracts/shared.ts';

expect.extend(matchers);

const list = document.createElement('ul');
list.className = useStyleProvider().cx(stack, 'stack.tight:');

test('a tight stack has a small gap', () => {
  expect(list).toHaveStyleRule('gap', '4px');
});
// #endregion

// #region snapshot
expect.addSnapshotSerializer(createSerializer());

test('a tight stack', () => {
  expect(list).toMatchInlineSnapshot(`
    .sheet-0-stack {
      display: flex;
      flex-direction: column;
      gap: 16px;
    }

    .sheet-0-stack_tight-- {
      gap: 4px;
    }

    <ul
      class="sheet-0-stack sheet-0-stack_tight--"
    />
  `);
});
// #endregion
