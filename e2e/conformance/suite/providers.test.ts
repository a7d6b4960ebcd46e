import { describe, expect, test } from 'vitest';
import { FRAMEWORKS } from '../frameworks.ts';
import { each, formsOf, openPage } from './page.ts';

describe.each(FRAMEWORKS)('$name', (framework) => {
  const forms = formsOf(framework);

  test('uses the nearest of nested providers', async () => {
    const { mount, widthsIn, page, createProvider, card, wideCard } = await openPage(framework.name);
    const inner = createProvider({ attrs: { pre: 'inner' } });
    await mount({ provider: createProvider({ attrs: { pre: 'outer' } }), inner });
    expect(Array.from(page.querySelectorAll('[data-pre]'), (element) => element.getAttribute('data-pre'))).toEqual([
      'outer',
      'inner',
    ]);
    inner.remake(wideCard, card);
    expect(widthsIn('.outer')).toEqual(each(forms, '10px'));
    expect(widthsIn('.inner')).toEqual({ ...each(forms, '100px'), css: '10px' });
  });

  test('moves to another provider', async () => {
    const { mount, widthsIn, createProvider, card, wideCard } = await openPage(framework.name);
    const [first, second] = [createProvider({ attrs: { pre: 'first' } }), createProvider({ attrs: { pre: 'second' } })];
    const { update } = await mount({ inner: first });
    update({ inner: second });
    await expect.poll(() => second.status(card)).toBe(true);
    second.remake(wideCard, card);
    await expect.poll(() => widthsIn('.inner')).toEqual({ ...each(forms, '100px'), css: '10px' });
    expect(String(second)).toContain('css-');
  });

  test('styles a shadow root, and nothing outside it', async () => {
    const { mount, widthsIn, page, container, createProvider, rules } = await openPage(framework.name);
    const root = container.attachShadow({ mode: 'open' });
    await mount({ provider: createProvider({ target: root }) }, root.appendChild(page.createElement('div')));
    expect(widthsIn('.outer', root)).toEqual(each(forms, '10px'));
    expect(rules()).toEqual([]);
  });

  test('leaves no listener after unmounting', async () => {
    const { mount, createProvider } = await openPage(framework.name);
    const provider = createProvider();
    const { subscribe } = provider;
    const listening = new Set();
    provider.subscribe = (listener) => {
      const undo = subscribe(listener);
      listening.add(undo);
      return () => (listening.delete(undo), undo());
    };
    const { unmount } = await mount({ provider, count: 3 });
    // Only the reader of the appearance listens.
    await expect.poll(() => listening.size).toBe(1);
    unmount();
    await expect.poll(() => listening.size).toBe(0);
  });
});
