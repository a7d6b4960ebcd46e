import { cache, css } from '@emotion/css';
import type { TEngine } from './engine.ts';
import { withClasses } from './with-classes.ts';

export default function setUp(): TEngine {
  // What `@emotion/server` sets, so that a server keeps the CSS.
  cache.compat = true;
  return {
    ...withClasses(css),
    css: () =>
      `<style data-emotion="css ${Object.keys(cache.inserted).join(' ')}">${Object.values(cache.inserted).join('')}</style>`,
  };
}
