import { createEmotion } from '@effcss/core/css';
import createOriginal from '@emotion/css/create-instance';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { collect, mount, styleOf } from './support/snapshot.ts';

describe.each([
  ['Emotion', createOriginal, original],
  ['EffCSS', createEmotion, ours],
])("%s's instance", (_, create, { h, CacheProvider }) => {
  test('has its own key, nonce and container, until it is flushed', () => {
    const container = mount(h('div')).first().attachShadow({ mode: 'open' });
    const { css, cx, keyframes, injectGlobal, flush, sheet } = create({ key: 'widget', nonce: 'n0', container });
    injectGlobal({ p: { right: 3 } });
    const moving = css({ top: 1, left: 1, animation: `${keyframes({ from: { bottom: 4 } })} 9s paused` });
    const className = cx(css({ left: 2 }), 'x', moving);
    const outside = mount(h('p', { className })).first();
    const inside = container.appendChild(outside.cloneNode());
    expect(className).toMatch(/^x widget-\w+$/);
    expect(styleOf(inside)).toMatchObject({ top: '1px', left: '1px', right: '3px', bottom: '4px' });
    expect(styleOf(outside)).toMatchObject({ top: 'auto', right: 'auto' });
    expect([sheet.container, sheet.tags[0].parentNode, sheet.tags[0].nonce]).toEqual([container, container, 'n0']);
    flush();
    expect(styleOf(inside).top).toBe('auto');
    inside.className = css({ left: 2 });
    expect(styleOf(inside).left).toBe('2px');
  });

  test('merges, lists and shares its styles', () => {
    const { css, merge, getRegisteredStyles, cache, sheet } = create({ key: 'kit' });
    sheet.speedy(false);
    const [a, b] = [css({ top: 1 }), css({ top: 2, left: 2 })];
    const styles = [];
    expect([getRegisteredStyles(styles, `x ${a}`), styles]).toEqual(['x ', [expect.stringContaining('top:1px;')]]);
    expect(sheet.tags[0].textContent).toContain('top:1px');
    const element = mount(
      h(CacheProvider, { value: cache }, h('p', { css: { left: 3 }, className: merge(`${b} ${a}`) })),
    ).first();
    expect([element.classList.length, styleOf(element).top, styleOf(element).left]).toEqual([1, '1px', '2px']);
  });
});

test.each([ours.createCache, createEmotion])('an unknown option is ignored, with a warning', (create) => {
  const warnings = collect('warn');
  create({ key: 'a', compat: true, stylisPlugins: [] });
  expect(warnings).toEqual([expect.stringMatching(/ignored the unknown option "compat"/)]);
});
