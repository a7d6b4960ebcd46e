// One app per framework, built for production with the plugin off, on, and on with no runtime.
import { describe, expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, snapshotOf, STRICT_CSP, styleOf } from './support/browser.ts';
import { createProject, FRAMEWORKS, textOf } from './support/project.ts';

const SEA = { color: 'rgb(0, 128, 128)', space: 20, $dark: { neutral: 'rgb(0, 20, 40)' } };

const START = (framework: string) => `
import './settings.ts';
import './${framework}/main';
import { addPlainElements } from './plain.ts';
addPlainElements();`;

/** What the plugin's options say, for the runtime. */
const settingsFor = (attrs: object) => `
import { useStyleProvider } from '@effcss/core';
useStyleProvider({ attrs: ${JSON.stringify({ ...attrs, size: 18 })} }).theme.add(${JSON.stringify(SEA)}, 'sea');`;

async function look(url: string) {
  const { page, problems } = await openPage(url);
  await page.waitForSelector('#late', { state: 'attached' });
  await expect.poll(() => page.textContent('button'), PATIENT).toBe('/null');
  expect(await styleOf(page, '#classes', 'width')).toBe('100px');
  expect(await styleOf(page, '#attrs', 'padding-top')).toBe('12px');
  expect(await styleOf(page, '#ref', 'font-weight')).toBe('700');
  expect(await styleOf(page, '#tuned', 'height')).toBe('33px');
  expect(await styleOf(page, '#in-sea', 'padding-top')).toBe('20px');
  expect(await styleOf(page, '#overridden', 'padding-top')).toBe('3px');
  expect(await styleOf(page, '#late', 'letter-spacing')).toBe('7px');
  const first = await snapshotOf(page);

  await page.locator('button').dispatchEvent('click');
  await expect.poll(() => page.textContent('button'), PATIENT).toBe('sea/dark');
  expect(await styleOf(page, 'body', 'background-color')).toBe('rgb(0, 20, 40)');
  expect(problems).toEqual([]);
  return { snapshots: [first, await snapshotOf(page)], tags: await page.locator('style').count() };
}

describe.each([
  ['react', {}],
  ['react', { pre: 'App', min: true }],
  ['vue', {}],
  ['svelte', {}],
  ['solid', {}],
] as const)('%s %o', (framework, naming) => {
  test("has the runtime's names and computed styles, in each theme and scheme, under style-src 'self'", async () => {
    const project = createProject({ 'main.ts': START(framework), 'settings.ts': settingsFor(naming) });
    const off = await project.build([await FRAMEWORKS[framework]()]);
    expect(textOf(off, '.js')).toContain('letterSpacing:7');
    const { snapshots } = await look(await project.preview());

    project.write('settings.ts', '');
    for (const runtime of [true, false]) {
      const plugin = effcss({ ...naming, runtime, theme: { size: 18 }, themes: { sea: SEA } });
      const on = await project.build([await FRAMEWORKS[framework](), plugin]);
      expect(textOf(on, '.js')).not.toMatch(/letterSpacing:7|letter-spacing:7px/);
      // One text from the compiler, and one from the utilities.
      for (const text of ['The maker returned', 'oklch(']) expect(textOf(on, '.js').includes(text), text).toBe(runtime);
      expect(await look(await project.preview(STRICT_CSP))).toEqual({ snapshots, tags: 0 });
    }
  });
});
