import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { FRAMEWORKS } from '../frameworks.ts';
import { openPage } from './page.ts';

/** The width, height and top of each. */
const SMALL = { box: '10px 7px 1px', root: '30px auto auto', icon: '4px auto 3px' };
const LARGE = { box: '20px 7px 5px', root: '60px auto auto', icon: '8px auto 3px' };

function looksIn(root: ParentNode) {
  return Object.fromEntries(
    Array.from(root.querySelectorAll<HTMLElement>('[data-recipe]'), (element) => {
      const { width, height, top } = element.ownerDocument.defaultView!.getComputedStyle(element);
      return [element.dataset['recipe'], `${width} ${height} ${top}`];
    }),
  );
}

const hasSize = (css: unknown, size: string) => String(css).includes(`-size-${size}`);

describe.each(FRAMEWORKS)('recipes in $name', ({ name }) => {
  test('have their members, add a variant when it is first used, and keep it in its place', async () => {
    const { mount, page, rules } = await openPage(name);
    const { update } = await mount();
    expect(looksIn(page)).toEqual(SMALL);
    expect(page.querySelector('[data-recipe=box]')!.textContent).toBe('size,flat');
    expect(hasSize(rules(), 'l')).toBe(false);
    update({ size: 'l' });
    await expect.poll(() => looksIn(page)).toEqual(LARGE);
    const before = rules();
    update({ size: 's', count: 50 });
    await expect.poll(() => looksIn(page)).toEqual(SMALL);
    expect(rules()).toEqual(before);
  });

  test('use the nearest provider, and move to another', async () => {
    const { mount, page, createProvider, useStyleProvider } = await openPage(name);
    const [provider, first, second] = ['outer', 'first', 'second'].map((pre) => createProvider({ attrs: { pre } }));
    const { update } = await mount({ provider, inner: first });
    const has = () => [useStyleProvider(), provider, first, second].map((each) => hasSize(each, 's'));
    expect(has()).toEqual([false, true, true, false]);
    update({ inner: second });
    await expect.poll(has).toEqual([false, true, true, true]);
    provider!.dispose();
    first!.dispose();
    expect(looksIn(page.querySelector('.inner')!)).toEqual(SMALL);
  });

  test('come from a server with only what it used, and hydrate with no new rule', async () => {
    const response = await commands.renderOnServer(name, {});
    expect(hasSize(response.head, 'l')).toBe(false);
    const { hydrate, page, rules } = await openPage(name, response);
    expect(looksIn(page)).toEqual(SMALL);
    const before = rules();
    const { update } = await hydrate();
    expect(rules()).toEqual(before);
    update({ size: 'l' });
    await expect.poll(() => looksIn(page)).toEqual(LARGE);
  });

  test('style a shadow root, and nothing outside it', async () => {
    const { mount, page, container, createProvider, rules } = await openPage(name);
    const root = container.attachShadow({ mode: 'open' });
    const into = root.appendChild(page.createElement('div'));
    const { update } = await mount({ provider: createProvider({ target: root }) }, into);
    expect(looksIn(root)).toEqual(SMALL);
    update({ size: 'l' });
    await expect.poll(() => looksIn(root)).toEqual(LARGE);
    expect(rules()).toEqual([]);
  });

  test("carry the provider's nonce, and stand in their layer", async () => {
    const head = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
    const { mount, page, createProvider } = await openPage(name, { head });
    const { update } = await mount({ provider: createProvider({ nonce: 'abc', layers: ['reset', 'ui'] }) });
    const textContent = '@layer reset { #app u { width: 99px } } :where(u) { top: 9px }';
    page.head.append(Object.assign(page.createElement('style'), { nonce: 'abc', textContent }));
    update({ size: 'l' });
    await expect.poll(() => looksIn(page)).toEqual({ ...LARGE, root: '60px auto 9px', icon: '8px auto 9px' });
  });
});
