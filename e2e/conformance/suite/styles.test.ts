import { describe, expect, test } from 'vitest';
import { FRAMEWORKS } from '../frameworks.ts';
import { each, formsOf, openPage } from './page.ts';

describe.each(FRAMEWORKS)('$name', (framework) => {
  const forms = formsOf(framework);
  /** `useCss` has no maker, so it keeps its width. */
  const fromMaker = (width: string, css = '10px') => ({ ...each(forms, width), css });

  test('styles every form with no set-up, before the first hook that can measure', async () => {
    const { mount, probe, page, styleOf, useStyleProvider, card } = await openPage(framework.name);
    await mount();
    expect({ ...probe.measured }).toEqual(each(forms, '10px'));
    expect(styleOf(page.body).marginTop).toBe('33px');
    expect(useStyleProvider().status(card)).toBe(true);
  });

  test("gives the provider's own classes and attributes", async () => {
    const { mount, page, classes, createProvider, card } = await openPage(framework.name);
    const provider = createProvider({ attrs: { pre: 'own', min: true } });
    await mount({ provider });
    expect(new Set(classes().classes.split(' '))).toEqual(
      new Set(['mine', ...provider.cx(card, 'card.size:s').split(' ')]),
    );
    const [name, value] = Object.entries(provider.dx(card, 'card.size:s'))[0]!;
    expect(page.querySelector('[data-form=attrs]')!.getAttribute(name)).toBe(value);
  });

  test('follows state there and back, with one resolver throughout', async () => {
    const { mount, widths, probe } = await openPage(framework.name);
    const { update } = await mount();
    const resolvers = probe.resolvers.size;
    update({ size: 'l' });
    await expect.poll(widths).toEqual(each(forms, '20px'));
    update({ size: 's' });
    await expect.poll(widths).toEqual(each(forms, '10px'));
    expect(probe.resolvers.size).toBe(resolvers);
  });

  test("leaves an element's own classes alone, and outlasts a rewrite of them", async () => {
    const { mount, widths, classes } = await openPage(framework.name);
    const untouched = forms.filter((form) => form !== 'classes' && form !== 'css');
    const { update } = await mount({ own: 'one two' });
    expect(classes()).toMatchObject(each(untouched, 'one two'));
    update({ own: 'three' });
    await expect.poll(classes).toMatchObject(each(untouched, 'three'));
    expect(widths()).toEqual(each(forms, '10px'));
    update({ size: 'l' });
    await expect.poll(widths).toEqual(each(forms, '20px'));
    expect(classes()).toMatchObject(each(untouched, 'three'));
  });

  test('swaps the maker, and keeps no name of the last one', async () => {
    const { mount, widths, card, wideCard } = await openPage(framework.name);
    const { update } = await mount();
    update({ sheet: wideCard });
    await expect.poll(widths).toEqual(fromMaker('100px'));
    // The later sheet would still win if one of its names had stayed.
    update({ sheet: card });
    await expect.poll(widths).toEqual(fromMaker('10px'));
  });

  test('gives a thousand instances the rules of one, from one run of the maker', async () => {
    const { mount, widths, rules, page, card } = await openPage(framework.name);
    let runs = 0;
    const { update } = await mount({ sheet: (utils) => (runs++, card(utils)) });
    const before = rules();
    update({ count: 1000 });
    await expect.poll(() => page.querySelectorAll('[data-pre]').length).toBe(1000);
    await expect.poll(widths).toEqual(each(forms, '10px'));
    expect(rules()).toEqual(before);
    expect(runs).toBe(1);
  });

  test('shows a remake at once, and keeps it through later renders', async () => {
    const { mount, widths, useStyleProvider, card, wideCard } = await openPage(framework.name);
    const { update } = await mount();
    useStyleProvider().remake(wideCard, card);
    expect(widths()).toEqual(fromMaker('100px'));
    update({ size: 'l', count: 2 });
    await expect.poll(widths).toEqual(fromMaker('200px', '20px'));
  });
});
