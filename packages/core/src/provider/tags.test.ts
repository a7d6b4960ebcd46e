import { expect, test } from 'vitest';
import { css } from '../css.ts';
import { createProvider } from '../index.ts';

const idsIn = (html) => Array.from(html.matchAll(/data-entries="([^"]*)"/g), ([, labels]) => labels.split(' ')).flat();

test("the order of layers comes before a module's styles", () => {
  const name = css({ '@layer ui': { top: 1 } });
  for (const write of ['toString', 'flush']) {
    expect(idsIn(createProvider({ layers: ['base', 'ui'] })[write]())).toEqual(['layers:layers', name]);
  }
});

test("each flush has just what is new, a module's late styles too", () => {
  const provider = createProvider();
  const [first, second] = [1, 2].map((top) => () => ({ a: { top } }));
  provider.use(first);
  provider.flush();
  const late = css({ top: 2 });
  provider.use(second);
  const [firstKey, secondKey] = Object.keys(provider.makers);
  expect(idsIn(provider.flush())).toEqual([late, `${secondKey}:a`]);
  provider.cx(second);
  provider.cx(first);
  expect(idsIn(provider.flush())).toEqual([`${firstKey}:ac`, `${secondKey}:ac`]);
  expect(provider.flush()).toBe('');
});
