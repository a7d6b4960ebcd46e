import { describe, expect, test } from 'vitest';
import { builtPages, PHONE, seriousFindings, useSite } from './support/site.ts';

const open = useSite();

describe.each([
  ['wide and light', { colorScheme: 'light' }],
  ['narrow and dark', { colorScheme: 'dark', viewport: PHONE }],
] as const)('%s', (_, options) => {
  // The playground's own tests check it, once it has loaded.
  test.each(builtPages.filter((path) => path !== '/playground/'))('%s fits and is accessible', async (path) => {
    const page = await open(path, options);
    // Code that scrolls is made focusable when the page is idle.
    await page.waitForFunction(() =>
      [...document.querySelectorAll('pre')].every((pre) => pre.scrollWidth <= pre.clientWidth || pre.tabIndex === 0),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
