import { globSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundle } from './bundle.ts';
import { openPage } from './open-page.ts';

const RECORDINGS = join(import.meta.dirname, 'recordings');

const STYLES = {
  classes: { top: '1px', paddingTop: '40px', outlineOffset: '1px', colorScheme: 'dark' },
  attributes: { top: '1px', paddingTop: '40px' },
  referred: { top: '4px', left: '2px' },
  layered: { top: '5px' },
  off: { top: 'auto' },
  themed: { paddingTop: '60px' },
  injected: { top: '8px' },
  global: { top: '18px' },
  object: { top: '10px', left: '9px', right: '11px' },
  template: { top: '12px', left: '13px' },
  styled: { top: '14px', left: '15px' },
  row: { top: '16px' },
  prop: { top: '19px' },
  late: { top: '7px' },
  'late-styled': { top: '14px', left: '17px' },
};

const stylesOf = (page) =>
  page.$$eval('main [id]', (elements) =>
    Object.fromEntries(
      elements.map((element) => {
        const { top, left, right, paddingTop, outlineOffset, colorScheme } = getComputedStyle(element);
        return [element.id, { top, left, right, paddingTop, outlineOffset, colorScheme }];
      }),
    ),
  );

const rulesOf = (page) =>
  page.evaluate(() =>
    [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) =>
      [...sheet.cssRules].map((rule) => rule.cssText),
    ),
  );

const namesOf = (page) =>
  page.$$eval('main, main :is(p, div)', (elements) =>
    elements.map(({ attributes }) => Object.fromEntries([...attributes].map(({ name, value }) => [name, value]))),
  );

const choiceOf = (page) => page.evaluate('[useStyleProvider().theme.current, useStyleProvider().scheme]');

const browser = await launchChromium();
afterAll(() => browser.close());

describe.each(readdirSync(RECORDINGS))('release %s', async (release) => {
  const recording = join(RECORDINGS, release);
  const read = (file) => readFileSync(join(recording, file), 'utf8');
  const clients = {};
  for (const mode of ['development', 'production']) {
    clients[mode] = await bundle('client.ts', recording, import.meta.dirname, {
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    });
  }

  async function open(file, storage) {
    const opened = await openPage(browser, read(file), storage);
    onTestFinished(() => opened.page.close());
    return opened;
  }

  async function hydrate(page, mode = 'production') {
    await page.addScriptTag({ content: clients[mode] });
    await page.evaluate('mount()');
  }

  describe.each(globSync('*.html', { cwd: recording }))('%s', (file) => {
    test.each(Object.keys(clients))('hydrates in %s with the same names, and no rule inserted', async (mode) => {
      const { page, problems } = await open(file);
      const [rules, names] = [await rulesOf(page), await namesOf(page)];
      expect(await stylesOf(page)).toMatchObject(STYLES);
      await page.evaluate(() => {
        window.inserted = [];
        CSSStyleSheet.prototype.insertRule = new Proxy(CSSStyleSheet.prototype.insertRule, {
          apply(insertRule, sheet, args) {
            window.inserted.push(args[0]);
            return insertRule.apply(sheet, args);
          },
        });
      });

      await hydrate(page, mode);
      expect(await page.evaluate('inserted')).toEqual([]);
      expect(await rulesOf(page)).toEqual(rules);
      expect(await choiceOf(page)).toEqual(['sea', 'dark']);

      // Hydration leaves attributes as they are, so only a new mount shows the browser's names.
      await page.evaluate('mount()');
      expect(await namesOf(page)).toEqual(names);
      expect(await stylesOf(page)).toMatchObject(STYLES);

      await page.evaluate(`useStyleProvider().on(switchedOff); useStyleProvider().theme.switch('sand')`);
      expect(await stylesOf(page)).toMatchObject({ off: { top: '6px' }, classes: { paddingTop: '60px' } });
      expect(problems).toEqual([]);
    });

    test("gives way to the visitor's saved choice", async () => {
      const { page, problems } = await open(file, JSON.parse(read('storage.json')));
      await hydrate(page);
      expect(await choiceOf(page)).toEqual(['sand', 'light']);
      expect((await stylesOf(page)).classes).toMatchObject({ paddingTop: '60px', colorScheme: 'light' });
      expect(problems).toEqual([]);
    });
  });

  test("today's provider and inline script each read the saved choice alone", async () => {
    const { appearanceScript } = await import('@effcss/core/server');
    const storage = JSON.parse(read('storage.json'));
    const withScript = (script) => read('plain.html').replace(/<script>.*?<\/script>/, () => script);
    const light = { paddingTop: '60px', colorScheme: 'light' };

    const { page: scripted } = await openPage(browser, withScript(appearanceScript()), storage);
    expect((await stylesOf(scripted)).classes).toMatchObject(light);

    const { page } = await openPage(browser, withScript(''), storage);
    expect((await stylesOf(page)).classes).toMatchObject(STYLES.classes);
    await hydrate(page);
    expect((await stylesOf(page)).classes).toMatchObject(light);
  });

  test('a kit that its Vite plugin built still names the rules in its CSS file', async () => {
    const { page, problems } = await open('plain.html');
    await page.addStyleTag({ content: read('kit.css') });
    await hydrate(page);
    await page.evaluate('mount()');
    expect((await stylesOf(page)).badge).toMatchObject({ top: '21px', left: '22px' });
    expect(problems).toEqual([]);
  });
});
