// @vitest-environment jsdom
import styled from '@effcss/react/styled';
import { createElement as h } from 'react';
import { expect, test } from 'vitest';
import { mount, styleOf } from './support/snapshot.ts';

test("a user's test in jsdom reads computed styles with no set-up", () => {
  const Box = styled.div({ padding: 3, '@container (width > 1px)': { margin: 1 }, '& b': { top: 2 } });
  const box = mount(h(Box, null, h('b'))).first();
  expect([styleOf(box).paddingTop, styleOf(box.firstChild).top]).toEqual(['3px', '2px']);
});
