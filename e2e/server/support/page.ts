// The page that the test renders on a server and hydrates in a browser.
import { useStyles } from '@effcss/react';
import { createElement as h, Suspense, use, useEffect } from 'react';

const list = ({ select }) => ({ [select('list')]: { '& > :first-child': { top: 1 }, '& > :last-child': { top: 2 } } });
const note = ({ select }) => ({ [select('note')]: { left: 3, '::after': { content: '"größe"' } } });
const late = ({ select }) => ({ [select('late')]: { right: 4 } });

const Note = ({ id }) => h('li', { id, className: useStyles(note)('note') }, 'größe 😀');

function Late({ data }) {
  use(data);
  useEffect(() => void (document.title = 'hydrated'), []);
  return [h(Note, { key: 1, id: 'note' }), h(LateItem, { key: 2 })];
}

const LateItem = () => h('li', { id: 'late', className: useStyles(late)('late') });

export function Page({ data }) {
  const content = h(Suspense, { fallback: h(Note, { id: 'fallback' }) }, h(Late, { data }));
  return h(
    'html',
    null,
    h('head', null, h('meta', { charSet: 'utf-8' }), h('link', { rel: 'icon', href: 'data:,' })),
    h('body', null, h('ul', { className: useStyles(list)('list') }, content)),
  );
}
