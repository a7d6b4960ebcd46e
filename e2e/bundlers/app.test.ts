// The whole app, against what it is without the plugin.
import { beforeAll, describe, expect, test } from 'vitest';
import { looksOf, sheetsIn, styleOf, visit } from './support/page.ts';
import { bundler, createProject, driver, lineOf, sourceOf } from './support/project.ts';
import { BRAND, MARK, SEA, tour } from './support/tour.ts';
import { LIVE_CALL, NO_PROVIDERS } from './support/app.ts';

const TOKENS = 'src/styles/tokens.ts';
const AT_HOME = ['button', 'card', 'chip', 'gauge', 'notice'];
/** The registry marks its tags with the first, and the compiler knows the second as a property with no unit. */
const ENGINE = ['data-entries', 'voice-balance'];

const engineIn = (text) => ENGINE.filter((sign) => text.includes(sign));

let plain;
const plainLooks = async (home) => (await tour(plain.origin + home)).looks;

beforeAll(async () => {
  const project = createProject('plain', {});
  await project.build();
  plain = await project.serve();
});

test.for(driver.homes)('without the plugin, the engine styles %s', async (home) => {
  const { looks, rules, scripts, problems } = await tour(plain.origin + home);
  const { first, changed, later } = looks;
  expect(problems).toEqual([]);
  expect(first).toMatchObject({
    small: { color: BRAND, 'padding-top': '4px', '::beforecontent': '"→ "' },
    responsive: { 'padding-top': '4px', 'text-transform': 'none' },
    icon: { width: '80px', 'padding-top': '12px', 'border-top-left-radius': '50%' },
    card: { 'column-gap': '8px', color: 'rgb(10, 10, 10)' },
    dial: { rotate: '10deg', opacity: '0.25' },
    turned: { rotate: '45deg' },
    chip: { 'font-style': 'italic' },
    notice: { 'padding-top': '12px', color: BRAND },
    gauge: { width: '90px' },
    live: { width: '60px', color: BRAND },
  });
  expect(changed).toMatchObject({
    responsive: { 'padding-top': '12px', 'text-transform': 'uppercase' },
    card: { color: 'rgb(240, 240, 240)' },
    live: { color: SEA },
  });
  expect(later).toMatchObject({ later: { 'border-top-width': '2px' }, back: { 'padding-top': '12px' } });

  expect(sheetsIn(rules.written)).toEqual([...AT_HOME, 'live'].toSorted());
  const text = await scripts();
  expect(engineIn(text)).toEqual(ENGINE);
  expect(sheetsIn(text)).toContain('button');
});

/** What holds in production and in development alike. */
function testExtraction(serverOf, logOf) {
  test.for(driver.homes)('%s has the same classes and computed styles', async (home) => {
    const { looks, problems } = await tour(serverOf().origin + home);
    expect(looks).toEqual(await plainLooks(home));
    expect(problems).toEqual([]);
  });

  test.for(driver.homes)('%s leaves to the engine only the call that needs the browser', async (home) => {
    const { bundled, written } = (await tour(serverOf().origin + home)).rules;
    expect(sheetsIn(written)).toEqual(['live']);
    expect(sheetsIn(bundled)).toEqual(expect.arrayContaining(AT_HOME));
    expect(bundled).toMatch(/@font-face {[^}]*url\("\/font\.woff2"\)/);
  });

  test('a warning says where that call is, and why it stays', async () => {
    await expect.poll(logOf).toMatch(LIVE_CALL);
    expect(logOf()).not.toMatch(/(button|card|gauge|later|tokens)\.tsx?:\d/);
  });

  test.for(driver.homes)('the source maps of %s lead to the line after extracted recipes', async (home) => {
    const file = 'src/button.tsx';
    expect((await tour(serverOf().origin + home)).origins).toEqual([
      { file: expect.stringContaining('button.tsx'), line: lineOf(file, MARK), content: sourceOf(file) },
    ]);
  });
}

describe('in production', () => {
  let log, server;
  beforeAll(async () => {
    const project = createProject('built', { options: {}, hasMaps: true });
    log = await project.build();
    server = await project.serve();
  });

  testExtraction(
    () => server,
    () => log,
  );

  const split = driver.splitsCss ? 'loads its CSS when it is opened' : `has its CSS in the one file of ${bundler}`;
  test.for(driver.homes)(`the lazy route of %s ${split}`, async (home) => {
    const { rules, laterRules } = await tour(server.origin + home);
    expect(sheetsIn(rules.bundled)).toEqual(driver.splitsCss ? AT_HOME : [...AT_HOME, 'panel']);
    expect(sheetsIn(laterRules.bundled)).toContain('panel');
  });
});

describe('in development', () => {
  let project, server;
  beforeAll(async () => {
    project = createProject('served', { options: {}, hasMaps: true });
    server = await project.develop();
  });

  testExtraction(
    () => server,
    () => server.log(),
  );

  /** A page may be in the middle of a reload. */
  const colorsOf = (page) =>
    Promise.all(['#small', '#title', '#notice', '#live'].map((id) => styleOf(page, id, 'color').catch(String)));
  const setBrand = (code) => project.write(TOKENS, sourceOf(TOKENS).replace(`'${BRAND}'`, code));

  /**
   * With or without the plugin, a page that is loading misses an update, and Next may then stay on its error page.
   * So the file is saved every ten seconds until the page hears.
   */
  async function expectEditToReach(page, color, beforeLooking) {
    let looks = 0;
    const afterSaving = async () => {
      if (looks++ % 100 === 0) setBrand(`'${color}' /* ${looks} */`);
      await beforeLooking?.();
      return colorsOf(page);
    };
    await expect.poll(afterSaving).toEqual([color, color, color, color]);
  }

  const how = driver.isHot ? 'with no reload' : 'by a reload';
  test.for(driver.homes)(
    `an edit to the tokens reaches %s ${how}, and so does the repair of an error`,
    async (home) => {
      const request = async () => (await fetch(server.origin + home)).text();
      const { page } = await visit(server.origin + home);
      await page.evaluate('window.isSamePage = true');
      await expectEditToReach(page, 'rgb(1, 2, 3)');
      expect(await page.evaluate('!!window.isSamePage')).toBe(driver.isHot);

      const before = server.log().length;
      setBrand("'a' 'b'");
      await expect.poll(() => server.log().slice(before)).toContain(`tokens.ts:${lineOf(TOKENS, BRAND)}:`);
      // A request waits for the build. esbuild can miss an edit that comes while it runs.
      await request();
      // With or without the plugin, Turbopack can hold its updates back until a request shows that the error is gone.
      await expectEditToReach(page, 'rgb(4, 5, 6)', bundler === 'next-turbopack' ? request : undefined);
      await expectEditToReach(page, BRAND);
    },
  );
});

describe('with recipes alone, no option and no provider', () => {
  let server;
  beforeAll(async () => {
    const picture = `'use client';
      import { recipe } from '@effcss/core';
      const picture = recipe({ base: { backgroundImage: 'url(./dot.svg)' } });
      const toSea = () => document.documentElement.setAttribute('data-f-theme', 'sea');
      export default function Picture() { return <p id="notice" className={picture()} onClick={toSea} />; }`;
    const files = { ...NO_PROVIDERS, 'src/notice.tsx': picture, 'src/live.tsx': 'export default () => null;' };
    const project = createProject('lean', { options: {}, files });
    await project.build();
    await project.prerender();
    server = await project.serve();
  });

  const without = (looks, ...ids) => Object.fromEntries(Object.entries(looks).filter(([id]) => !ids.includes(id)));

  test.for(driver.homes)('%s looks the same, and its scripts have no engine and no style text', async (home) => {
    const { looks, scripts, problems } = await tour(server.origin + home);
    for (const [stage, expected] of Object.entries(await plainLooks(home))) {
      expect(without(looks[stage], 'notice')).toEqual(without(expected, 'notice', 'live'));
    }
    const text = await scripts();
    expect(text.includes(MARK)).toBe(true);
    expect([...engineIn(text), ...sheetsIn(text)]).toEqual([]);
    expect(problems).toEqual([]);
  });

  test.for(driver.homes)('a server renders %s styled', async (home) => {
    const { page } = await visit(server.origin + home, '#card', { javaScriptEnabled: false });
    const { first } = await plainLooks(home);
    expect(without(await looksOf(page), 'notice')).toEqual(without(first, 'notice', 'live', 'gauge'));
    expect(server.log()).not.toContain('[effcss]');
  });

  test.for(driver.homes)("a url() on %s counts from the recipe's file", async (home) => {
    const { first } = (await tour(server.origin + home)).looks;
    const [, url] = /^url\("(.*)"\)$/.exec(first.notice['background-image']);
    expect(await (await fetch(url)).text()).toContain('<circle');
  });
});
