import { setTimeout } from 'node:timers/promises';
import { useStyles } from '@effcss/react';
import { onRenderBody, wrapRootElement } from '@effcss/react/gatsby';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const Page = ({ top }) => h('p', { className: useStyles(() => ({ p: { top } }))() });

function renderHead() {
  let head = '';
  onRenderBody({ setHeadComponents: (components) => (head = renderToString(components)) });
  return head;
}

/** Calls the hooks as Gatsby's server does. */
async function serve(top) {
  await setTimeout(top % 3);
  renderToString(wrapRootElement({ element: h(Page, { top }), pathname: '/same' }, { plugins: [] }));
  await setTimeout(top % 7);
  return renderHead();
}

test('requests for one path that overlap each get their own CSS', async () => {
  const tops = Array.from({ length: 50 }, (_, index) => index + 1);
  const heads = await Promise.all(tops.map(serve));
  expect(heads.map((head) => head.match(/top:\d+/g))).toEqual(tops.map((top) => [`top:${top}`]));
});

test('the empty page of gatsby develop gets no tags', () => {
  expect(renderHead()).toBe('');
});
