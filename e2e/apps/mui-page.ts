// The page that uses the APIs of Emotion and tss-react beside MUI. The suite's other tests cover it as any route.
import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import type { TRoute } from './apps.ts';
import { press, styleOf } from './inspect.ts';
import type { TVisit } from './visit.ts';

async function expectStyles(page: Page): Promise<void> {
  const expected = [
    ['#filters > div', 'border-radius', '2px'],
    ['#filters > div', 'height', '32px'],
    ['#filters span', 'padding-left', '32px'],
    ['#panel', 'padding-top', '24px'],
    ['#panel', 'border-radius', '6px'],
    ['#panel ol', 'outline-color', 'rgb(0, 128, 128)'],
    ['#panel li', 'font-weight', '700'],
    ['#panel li', 'margin-bottom', '4px'],
    ['h1', 'letter-spacing', '2px'],
  ] as const;
  for (const [selector, property, value] of expected) {
    expect(await styleOf(page, selector, property), `${property} of ${selector}`).toBe(value);
  }
}

export function testMuiPage(open: (route: TRoute) => Promise<TVisit>, route: TRoute): void {
  test("our classes beat MUI's, and extensions their base, at first paint and when another variant mounts", async () => {
    const { page, problems, hydrate } = await open(route);
    await expectStyles(page);
    await hydrate();
    await press(page, '#more');
    await page.waitForSelector('#late');
    expect(await styleOf(page, '#late span', 'padding-left')).toBe('32px');
    await expectStyles(page);
    expect(problems).toEqual([]);
  });
}
