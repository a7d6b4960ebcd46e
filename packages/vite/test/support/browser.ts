import { launchChromium } from 'effcss-tooling/browsers';
import type { BrowserContextOptions, Page } from 'playwright';
import { afterAll, onTestFinished } from 'vitest';

export const PATIENT = { timeout: 60_000 };
export const STRICT_CSP = { 'content-security-policy': "style-src 'self'" };

const browser = await launchChromium();
afterAll(() => browser.close());

/** `problems` are the page's errors, warnings and CSP violations so far. */
export async function openPage(url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ colorScheme: 'light', ...options });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(PATIENT.timeout);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  await page.goto(url);
  return { page, problems };
}

export const styleOf = (page: Page, selector: string, property: string) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** The attributes and computed styles of every element. Variables are left out: a minifier may respell them. */
export const snapshotOf = async (page: Page): Promise<Record<string, string>[]> =>
  JSON.parse(
    await page.evaluate(() => {
      const describe = (element: Element) => [
        ...Array.from(element.attributes, ({ name, value }) => [`@${name}`, value]),
        ...['', '::before'].flatMap((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          return [...style].flatMap((name) =>
            name.startsWith('--') ? [] : [[pseudo + name, style.getPropertyValue(name)]],
          );
        }),
      ];
      const elements = document.querySelectorAll('html, body, body :not(script)');
      return JSON.stringify(Array.from(elements, (element) => Object.fromEntries(describe(element))));
    }),
  );
