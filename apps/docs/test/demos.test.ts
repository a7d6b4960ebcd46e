import { expect, test } from 'vitest';
import { seriousFindings, styleOf, useSite } from './support/site.ts';

const open = useSite();

/** A trace that only that framework leaves in the page. */
const TRACES = {
  react: () => Object.keys(document.querySelector('[data-demo]')!).some((key) => key.startsWith('__reactContainer')),
  vue: () => !!document.querySelector('[data-demo][data-v-app]'),
  // The search box is on every page, and is made with an older Svelte.
  svelte: () => !!(window as { __svelte?: { v: Set<string> } }).__svelte?.v.has('5'),
  solid: () => Object.keys(document.querySelector('[data-demo] button')!).some((key) => key.endsWith('$click')),
  angular: () => !!document.querySelector('[data-demo] [ng-version]'),
};

test.each(Object.keys(TRACES) as (keyof typeof TRACES)[])(
  'the %s demos style their labels and light their stars',
  async (framework) => {
    const page = await open(`/start/${framework}/`);
    const label = (text: string) => page.locator('[data-demo=labels]').getByText(text);
    expect(await styleOf(label('Draft'), 'background-color')).toBe('rgb(173, 216, 230)');
    expect(await styleOf(label('Overdue'), 'background-color')).toBe('rgb(220, 20, 60)');

    const star = (n: number) => page.getByRole('button', { name: `Rate ${n} of 5` });
    const [lit, unlit] = [await styleOf(star(3), 'background-color'), await styleOf(star(4), 'background-color')];
    expect(lit).not.toBe(unlit);
    expect(await styleOf(star(1), 'width')).toBe('48px');

    await star(5).click();
    await expect.poll(() => styleOf(star(4), 'background-color')).toBe(lit);
    await star(1).click();
    await expect.poll(() => styleOf(star(3), 'background-color')).toBe(unlit);

    await page.getByRole('banner').getByRole('combobox').selectOption('dark');
    await expect.poll(() => styleOf(star(1), 'background-color')).not.toBe(lit);
    expect(await seriousFindings(page)).toEqual([]);
    for (const [name, trace] of Object.entries(TRACES))
      expect(await page.evaluate(trace), name).toBe(name === framework);
  },
);
