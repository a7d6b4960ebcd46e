/** @jsxImportSource @effcss/react */
import { jsx, jsxs } from '@effcss/react/jsx-runtime';
import { createRef } from 'react';
import { expect, test } from 'vitest';
import { collect, mount, styleOf } from './support/snapshot.ts';

test('compiled JSX takes the css prop, with keys, spreads, refs and fragments, and no warning', () => {
  const errors = collect('error');
  const ref = createRef();
  const spread = { css: { top: 3 } };
  const { container } = mount(
    <>
      <p css={{ top: 1 }} ref={ref}>
        <b />
        <b />
      </p>
      {[2].map((top) => (
        <p key={top} css={{ top }} />
      ))}
      <p {...spread} key="after a spread" />
    </>,
  );
  expect([...container.children].map((element) => styleOf(element).top)).toEqual(['1px', '2px', '3px']);
  expect(ref.current).toBe(container.firstChild);
  expect(ref.current.getAttributeNames()).toEqual(['class']);
  expect(errors).toEqual([]);
});

test.each(Object.entries({ jsx, jsxs }))("the production runtime's %s takes it too", (_name, create) => {
  const element = create('p', { css: { top: 4 }, children: ['a', 'b'] }, 'key');
  expect(element.key).toBe('key');
  expect(styleOf(mount(element).first()).top).toBe('4px');
});
