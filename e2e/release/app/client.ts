import { useStyleProvider } from '@effcss/core';
import { createElement as h } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Page, switchedOff } from './page.ts';

const container = document.getElementById('app');
let root;

/** Hydrates the page. A later call mounts it anew, with names that the browser alone has made. */
const mount = () =>
  new Promise((onMount) => {
    const page = h(Page, { key: root ? 'again' : 'first', hasKit: container.hasAttribute('data-kit'), onMount });
    if (root) root.render(page);
    else root = hydrateRoot(container, page);
  });

Object.assign(window, { mount, switchedOff, useStyleProvider });
