// What only one framework has.
import { describe, expect, test } from 'vitest';
import type * as angular from '../drivers/angular/scenarios.ts';
import { openPage } from './page.ts';

describe.each([18, 19])('React %i', (major) => {
  test('keeps the committed styles while a transition to another maker is suspended', async () => {
    const { driver, container, styleOf, useStyleProvider, wideCard } = await openPage(`react-${major}`);
    const react = driver as unknown as { version: string; mountSuspending(container: Element): () => void };
    expect(parseInt(react.version)).toBe(major);
    const width = () => styleOf(container.querySelector('p')!).width;
    const resume = react.mountSuspending(container);
    await expect.poll(() => useStyleProvider().status(wideCard)).toBe(true);
    expect(width()).toBe('10px');
    resume();
    await expect.poll(width).toBe('100px');
  });
});

describe('Vue', () => {
  test('joins the directives of a component and its parent, and follows a reactive object', async () => {
    const { driver, container, styleOf } = await openPage('vue');
    const vue = driver as unknown as { mountSharedElement(container: Element): { muted: boolean } };
    const title = vue.mountSharedElement(container);
    const style = styleOf(container.querySelector('p')!);
    expect([style.width, style.opacity]).toEqual(['20px', '0.5']);
    title.muted = false;
    await expect.poll(() => [style.width, style.opacity]).toEqual(['20px', '1']);
  });
});

describe('Angular', () => {
  test('styles ViewEncapsulation.ShadowDom through the function, the directive, a child and a recipe, and lets go', async () => {
    const { driver, container, styleOf } = await openPage('angular');
    const app = await (driver as unknown as typeof angular).mountEncapsulated(container);
    const roots = Array.from(container.children, (host) => host.shadowRoot!);
    roots[1]!.querySelector('button')!.click();
    await app.whenStable();
    expect(roots.map((root) => styleOf(root.querySelector('p')!).width)).toEqual(['10px', '20px', '100px', '20px']);
    app.destroy();
    expect(roots.map((root) => root.adoptedStyleSheets.length)).toEqual([0, 0, 0, 0]);
  });

  test.each([undefined, { attrs: { pre: 'app' } }])('honours CSP_NONCE with the options %j', async (options) => {
    const head = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
    const { driver, container, page, styleOf, useStyleProvider } = await openPage('angular', { head });
    const app = await (driver as unknown as typeof angular).mountWithOptions(container, 'abc', options);
    const pre = options?.attrs.pre ?? 'f';
    const tags = () => Array.from(page.querySelectorAll('style'), (tag) => `${tag.dataset['effcss']} ${tag.nonce}`);
    expect(Array.from(container.querySelectorAll('p'), (element) => styleOf(element).width)).toEqual(['10px', '100px']);
    expect(new Set(tags())).toEqual(new Set([`${pre} abc`, 'widget abc']));
    expect(useStyleProvider().pre).toBe(pre);
    // The component's provider goes with it; the page's stays.
    app.destroy();
    expect(new Set(tags())).toEqual(new Set([`${pre} abc`]));
  });
});
