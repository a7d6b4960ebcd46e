import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtPages, useSite } from './support/site.ts';

const open = useSite();

test('every internal link leads to a page and a heading, and every page is linked', async () => {
  const page = await open('/');
  const { origin } = new URL(page.url());
  const idsByPath = new Map<string, string[]>();
  const links = new Map([['/', 'the start']]);
  const broken: string[] = [];

  for (const [link, source] of links) {
    const { pathname, hash } = new URL(link, origin);
    if (!idsByPath.has(pathname)) {
      const response = await page.goto(pathname);
      if (!response!.ok()) broken.push(`${link} on ${source}`);
      idsByPath.set(pathname, await page.$$eval('[id]', (all) => all.map(({ id }) => id)));
      for (const href of await page.$$eval('a[href]', (all) => all.map((a) => (a as HTMLAnchorElement).href))) {
        if (href.startsWith(origin)) links.set(href.slice(origin.length), pathname);
      }
    }
    if (hash && !idsByPath.get(pathname)!.includes(decodeURIComponent(hash.slice(1))))
      broken.push(`${link} on ${source}`);
  }

  expect(broken).toEqual([]);
  expect([...idsByPath.keys()].sort()).toEqual(builtPages);
});

test('every package has a reference', () => {
  const packages = readdirSync(new URL('../../../packages', import.meta.url));
  // That package has no main entry, only one for each bundler.
  const names = packages.flatMap((name) =>
    name === 'unplugin' ? ['esbuild', 'next', 'rspack', 'webpack'].map((entry) => `${name}-${entry}`) : name,
  );
  expect(builtPages).toEqual(expect.arrayContaining(names.map((name) => `/reference/api/${name}/`)));
});

test('the reference has the JSDoc of options and utilities, with defaults', async () => {
  const page = await open('/reference/api/core/');
  const text = await page.locator('main').innerText();
  expect(text).toMatch(/prepend\s+boolean\s+Puts .*\s+Default: false/);
  expect(text).toMatch(/uinv\s+TPlainPseudo<T>\s+:user-invalid/);
  expect(text).not.toContain('hostOf');
});

test('search finds a guide', async () => {
  const page = await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('nonce');
  await page.getByRole('dialog').getByRole('link', { name: 'CSP and shadow DOM' }).click();
  await page.waitForURL('**/guides/csp-and-shadow-dom/');
});
