import { afterEach, describe, expect, test, vi } from 'vitest';
import type { TStyleSheetMaker } from '../makers/types.ts';
import { createProvider } from '../provider/create-provider.ts';
import { appearanceStore } from './appearance.ts';
import { bindingAttrs } from './binding-attrs.ts';
import { dropUnusedSheets, holdSheet } from './hot-reload.ts';
import { attrsResolver, classResolver } from './resolvers.ts';
import { styleElement } from './style-element.ts';

const boxOf =
  (width: number): TStyleSheetMaker =>
  ({ select }) => ({ [select('box')]: { width } });

let provider = createProvider();
const add = (parent: ParentNode = document.body) => parent.appendChild(document.createElement('p'));

afterEach(() => {
  provider.dispose();
  provider = createProvider();
  for (const element of document.querySelectorAll('p')) element.remove();
});

describe('resolvers', () => {
  test('a remake reaches a mode that is first used after it', () => {
    const box = boxOf(10);
    classResolver(provider, box);
    provider.remake(boxOf(20), box);
    const element = add();
    styleElement(element, 'test', attrsResolver(provider, box)('box'));
    expect(getComputedStyle(element).width).toBe('20px');
  });

  test('register their makers again after dispose', () => {
    const box = boxOf(10);
    classResolver(provider, box);
    provider.dispose();
    expect(provider.status(box)).toBe(false);
    classResolver(provider, box);
    expect(provider.status(box)).toBe(true);
  });

  test('a directive that gets no array says what to pass', () => {
    expect(() => bindingAttrs(provider, boxOf(10) as never)).toThrow(/takes an array.*\[card, 'card']/);
  });
});

test("removing one writer's attributes keeps the words of another", () => {
  const element = add();
  styleElement(element, 'first', { 'data-a': 'one two' });
  styleElement(element, 'second', { 'data-a': 'two three', 'data-b': 'four' });
  styleElement(element, 'second');
  expect({ ...element.dataset }).toEqual({ a: 'one two' });
});

test('the appearance store hears of a new scheme, and not of a new sheet', () => {
  const listener = vi.fn();
  const store = appearanceStore(provider);
  store.subscribe(listener);
  provider.use(boxOf(10));
  store.setScheme('dark');
  expect(listener).toHaveBeenCalledOnce();
});

test('a hot update drops only the sheets that nothing uses, and they come back when used', async () => {
  const [held, inShadow, switchedOff, unused] = [boxOf(1), boxOf(2), boxOf(3), boxOf(4)];
  holdSheet(classResolver(provider, held));
  add(add().attachShadow({ mode: 'open' })).className = classResolver(provider, inShadow)('box');
  classResolver(provider, switchedOff);
  provider.off(switchedOff);
  holdSheet(classResolver(provider, unused))();

  dropUnusedSheets();
  await expect.poll(() => provider.status(unused)).toBe(false);
  expect([provider.status(held), provider.status(inShadow)]).toEqual([true, true]);
  for (const maker of [switchedOff, unused]) classResolver(provider, maker);
  expect([provider.status(switchedOff), provider.status(unused)]).toEqual([false, true]);
});
