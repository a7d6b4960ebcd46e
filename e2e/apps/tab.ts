// Visits for apps that may have no server tags to wait for, and development servers that reload a page as they warm up.
import type { Browser, BrowserContextOptions, Page } from 'playwright';
import { onTestFinished, vi } from 'vitest';

export const PATIENT = { timeout: 60_000 };

export interface TTab {
  page: Page;
  /** Console errors and warnings, and uncaught errors, so far. */
  problems: string[];
}

export async function openTab(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<TTab> {
  const context = await browser.newContext({ colorScheme: 'light', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENT.timeout);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto(url);
  return { page, problems };
}

/** The page as it is first painted. */
export const withoutScripts = async (browser: Browser, url: string, options?: BrowserContextOptions): Promise<Page> =>
  (await openTab(browser, url, { javaScriptEnabled: false, ...options })).page;

/** Waits until React has taken over an element. */
export async function hydrated(page: Page, selector: string): Promise<void> {
  await page.waitForFunction(
    (wanted) => Object.keys(document.querySelector(wanted) ?? {}).some((key) => key.startsWith('__reactProps')),
    selector,
  );
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
}

/** Lets a development server find its dependencies, which makes it reload the page. */
export async function warmUp(browser: Browser, url: string, selector: string): Promise<void> {
  const page = await browser.newPage();
  await vi.waitFor(
    async () => {
      await page.goto(url);
      await hydrated(page, selector);
    },
    { timeout: 180_000 },
  );
  await page.close();
}

/** The text of every rule of a page, in its tags and its files. */
export const allRulesOf = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [...document.styleSheets, ...document.adoptedStyleSheets].flatMap((sheet) =>
      Array.from(sheet.cssRules, (rule) => rule.cssText),
    ),
  );
