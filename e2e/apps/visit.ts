import type { Browser, Page } from 'playwright';
import { onTestFinished } from 'vitest';

/** A browser tab whose app has not got its scripts yet. Inline ones do run, as they would on a slow network. */
export interface TVisit {
  page: Page;
  /** Console errors and warnings, uncaught errors and CSP violations so far. */
  problems: string[];
  /** Lets the scripts through, and waits until the provider has started and the page is idle. */
  hydrate(): Promise<void>;
}

export interface TVisitOptions {
  /** An element to wait for. */
  ready: string;
  /** What `localStorage` holds. */
  storage?: Record<string, string>;
  /** `false` lets the scripts through at once, to race the stream. */
  hold?: boolean;
}

export async function visit(
  browser: Browser,
  url: string,
  { ready, storage = {}, hold = true }: TVisitOptions,
): Promise<TVisit> {
  const localStorage = Object.entries(storage).map(([name, value]) => ({ name, value }));
  const context = await browser.newContext({
    colorScheme: 'light',
    storageState: { cookies: [], origins: [{ origin: new URL(url).origin, localStorage }] },
  });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);

  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => console.error(`Violation of ${event.violatedDirective}`));
    // The colour of the body in every frame that had one.
    const backgrounds = new Set<string>();
    // And every look that each use of the recipe had.
    const pills = new Set<string>();
    const watch = (): void => {
      for (const pill of document.querySelectorAll('[class*=-pill]')) {
        const { backgroundColor, color, fontWeight } = getComputedStyle(pill);
        pills.add(`${pill.id} ${backgroundColor} ${color} ${fontWeight}`);
      }
      if (document.body) backgrounds.add(getComputedStyle(document.body).backgroundColor);
      requestAnimationFrame(watch);
    };
    Object.assign(window, { backgrounds, pills });
    requestAnimationFrame(watch);
  });

  const scripts = Promise.withResolvers<void>();
  if (!hold) scripts.resolve();
  await page.route('**/*', async (route) => {
    if (route.request().url().endsWith('/favicon.ico')) return route.fulfill({ status: 204 });
    if (route.request().resourceType() === 'script') await scripts.promise;
    return route.continue();
  });
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  await page.waitForSelector(ready);

  return {
    page,
    problems,
    async hydrate() {
      scripts.resolve();
      await page.waitForFunction(() => Symbol.for('effcss.claimed') in document.querySelector('style[data-entries]')!);
      await page.waitForLoadState('networkidle');
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    },
  };
}
