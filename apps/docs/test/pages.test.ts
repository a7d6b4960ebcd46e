import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtPages, useSite } from './support/site.ts';

const open = useSite();

/** Runs in the browser. Parsing a page is much quicker than opening it, which the accessibility tests do. */
async function readPage(path: string) {
  const response = await fetch(path);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  return {
    isFound: response.ok,
    ids: Array.from(page.querySelectorAll('[id]'), ({ id }) => id),
    hrefs: Array.from(page.querySelectorAll('a[href]'), (a) => new URL(a.getAttribute('href')!, response.url).href),
  };
}

test('every internal link leads to a page and a heading, and every page is linked', async () => {
  const page = await open('/');
  const { origin } = new URL(page.url());
  const idsByPath = new Map<string, string[]>();
  const links = new Map([['/', 'the start']]);
  const broken: string[] = [];

  for (const [link, source] of links) {
    const { pathname, hash } = new URL(link, origin);
    if (!idsByPath.has(pathname)) {
      const { isFound, ids, hrefs } = await page.evaluate(readPage, pathname);
      if (!isFound) broken.push(`${link} on ${source}`);
      idsByPath.set(pathname, ids);
      for (const href of hrefs) {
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
