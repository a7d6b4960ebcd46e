import { describe, expect, test } from 'vitest';
import { FRAMEWORKS } from '../frameworks.ts';
import { openPage } from './page.ts';

describe.each(FRAMEWORKS)('$name', ({ name }) => {
  test('switches theme and scheme, and renders only their reader again', async () => {
    const { mount, page, probe, styleOf, appearance, click, useStyleProvider } = await openPage(name);
    const provider = useStyleProvider();
    provider.theme.add({ ink: 'rgb(0, 0, 255)' }, 'ocean');
    await mount();
    const { resolved } = probe;
    const color = () => styleOf(page.querySelector('[data-form=classes]')!).color;
    expect([appearance(), color()]).toEqual(['/null', 'rgb(0, 0, 0)']);

    click('#theme');
    await expect.poll(appearance).toBe('ocean/null');
    expect(color()).toBe('rgb(0, 0, 255)');
    click('#scheme');
    await expect.poll(appearance).toBe('ocean/dark');
    expect(styleOf(page.documentElement).colorScheme).toBe('dark');

    provider.theme.switch();
    provider.scheme = 'light';
    await expect.poll(appearance).toBe('/light');
    expect(probe.resolved).toBe(resolved);
  });

  test('starts from the saved choice in a page that no server rendered', async () => {
    const { mount, view, container, createProvider } = await openPage(name);
    const earlier = createProvider({ persist: true });
    earlier.scheme = 'dark';
    earlier.dispose();
    const replaced: unknown[] = [];
    new view.MutationObserver((records) => replaced.push(...records.map(({ oldValue }) => oldValue))).observe(
      container,
      {
        subtree: true,
        attributeFilter: ['src'],
        attributeOldValue: true,
      },
    );
    await mount({ provider: createProvider({ persist: true }) });
    expect(container.querySelector('img')!.src).toBe('data:,dark');
    expect(replaced).not.toContain('data:,null');
  });
});
