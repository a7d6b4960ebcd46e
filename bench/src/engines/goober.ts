import { css, extractCss } from 'goober';
import type { TEngine } from './engine.ts';
import { withClasses } from './with-classes.ts';

export default function setUp(): TEngine {
  return { ...withClasses(css), css: () => `<style id="_goober">${extractCss()}</style>` };
}
