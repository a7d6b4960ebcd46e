// What the tests read from a page or a response.
import type { Page } from 'playwright';

/** For each element that the visitor sees: its names and every computed style, with those of its `::before`. */
export async function stylesOf(page: Page): Promise<Record<string, string>[]> {
  // As text, which Playwright carries much faster than this many values.
  const json = await page.evaluate(() => {
    const elements = document.querySelectorAll('body, nav, nav *, main, main :not(template, script), footer');
    const styles = Array.from(elements, (element) => {
      const result: Record<string, string> = { tag: element.localName };
      // Routers add classes of their own to links.
      const names = [...element.attributes].flatMap(({ name, value }) =>
        name === 'class' ? value.split(' ') : `${name}=${value}`,
      );
      result.names = names
        .filter((name) => /^(data-)?f[a-z\d]{8,}-/.test(name))
        .toSorted()
        .join(' ');
      for (const pseudo of ['', '::before']) {
        const style = getComputedStyle(element, pseudo);
        for (const property of style) {
          // Tokens stay from the page before, and are compared where they are used.
          if (!property.startsWith('--sv')) result[pseudo + property] = style.getPropertyValue(property);
        }
      }
      return result;
    });
    return JSON.stringify(styles);
  });
  return JSON.parse(json);
}

export const styleOf = (page: Page, selector: string, property: string): Promise<string> =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** Every top-level rule of the page, but for those in the app's own files. */
export const rulesOf = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [...document.styleSheets, ...document.adoptedStyleSheets]
      .filter(({ href }) => !href)
      .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)),
  );

export const repeatsIn = (list: string[]): string[] => list.filter((item, index) => list.indexOf(item) !== index);

/** The names of the sheets in a response, once for each time that it is sent. */
export const sheetsIn = (html: string): string[] =>
  [...html.matchAll(/<style[^>]* data-entries="([^"]*)"/g)]
    .flatMap(([, entries]) => entries!.split(' '))
    .flatMap((entry) => /^f[a-z\d]+-([-a-z]+):/.exec(entry)?.[1] ?? [])
    .toSorted();

/** Clicks without moving the pointer or the focus, which would change styles. */
export const press = (page: Page, selector: string): Promise<void> =>
  page.locator(selector).evaluate((element: HTMLElement) => element.click());
