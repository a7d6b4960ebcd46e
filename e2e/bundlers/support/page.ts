// Opens pages, and reads from them.
import { chromium, type BrowserContextOptions, type Page } from 'playwright';
import { afterAll, inject, onTestFinished } from 'vitest';

const browser = await chromium.connect(inject('browser'));
afterAll(() => browser.close());

export interface TVisit {
  page: Page;
  /** Console errors and warnings, and uncaught errors, so far. */
  problems: string[];
  /** The text of each script that was loaded so far. */
  scripts(): Promise<string[]>;
}

const isIcon = (url: string): boolean => url.endsWith('/favicon.ico');

export async function visit(url: string, ready = '#in-browser', options?: BrowserContextOptions): Promise<TVisit> {
  const page = await browser.newPage({ colorScheme: 'light', viewport: { width: 600, height: 600 }, ...options });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(120_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isProblem = ['error', 'warning'].includes(message.type());
    if (isProblem && !isIcon(message.location().url)) problems.push(message.text());
  });
  const urls = new Set<string>();
  page.on('request', (request) => request.resourceType() === 'script' && urls.add(request.url()));
  // A page that breaks would never be ready.
  const broken = new Promise((resolve) => {
    page.once('pageerror', resolve);
    page.on('response', (response) => response.status() >= 400 && !isIcon(response.url()) && resolve(response.url()));
  });
  await page.goto(url);
  const fault = await Promise.race([page.waitForSelector(ready, { state: 'attached' }).then(() => '', String), broken]);
  if (fault) throw new Error([`${url} did not show ${ready}:`, fault, ...problems].join('\n'));
  return { page, problems, scripts: () => Promise.all([...urls].map(async (each) => (await fetch(each)).text())) };
}

export const styleOf = (page: Page, selector: string, property: string): Promise<string> =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** Clicks without moving the pointer or the focus, which would change styles. */
export const press = (page: Page, selector: string): Promise<void> =>
  page.$eval(selector, (element: HTMLElement) => element.click());

export type TLooks = Record<string, Record<string, string>>;

/** By id, the classes and computed styles of the app's elements. A minifier may respell variables, so not those. */
export async function looksOf(page: Page): Promise<TLooks> {
  // As text, which Playwright carries much faster than this many values.
  const json = await page.evaluate(() => {
    const looks = Array.from(document.querySelectorAll('main[id], main [id]:not(#in-browser)'), (element) => {
      const styles = ['', '::before'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        const names = [...style].filter((name) => !name.startsWith('--'));
        return names.map((name) => [pseudo + name, style.getPropertyValue(name)]);
      });
      return [element.id, { class: element.className, ...Object.fromEntries(styles) }];
    });
    return JSON.stringify(Object.fromEntries(looks));
  });
  return JSON.parse(json);
}

/** The page's rules: those that the bundler delivered, and those that the engine wrote. */
export const rulesOf = (page: Page): Promise<{ bundled: string; written: string }> =>
  page.evaluate(() => {
    const textOf = (sheets: CSSStyleSheet[]): string =>
      sheets.flatMap((sheet) => Array.from(sheet.cssRules, (rule) => rule.cssText)).join('\n');
    const isOurs = ({ ownerNode }: CSSStyleSheet): boolean => (ownerNode as Element).hasAttribute('data-effcss');
    const sheets = [...document.styleSheets];
    return {
      bundled: textOf(sheets.filter((sheet) => !isOurs(sheet))),
      written: textOf([...sheets.filter(isOurs), ...document.adoptedStyleSheets]),
    };
  });

/** Each of the app's sheets sets a `word-spacing` of its own, which tells it apart in CSS and in scripts. */
const SPACINGS = { button: 101, card: 102, notice: 103, gauge: 104, chip: 105, panel: 106, live: 107 };

export const sheetsIn = (text: string): string[] =>
  Object.entries(SPACINGS)
    .flatMap(([name, spacing]) => (new RegExp(`word-?spacing\\W+${spacing}`, 'i').test(text) ? name : []))
    .toSorted();
