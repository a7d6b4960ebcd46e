import type { BrowserContextOptions, Page } from 'playwright';
import { expect, test } from 'vitest';
import { PHONE, seriousFindings, styleOf, useSite } from './support/site.ts';

const open = useSite();

const editor = (page: Page) => page.getByRole('textbox', { name: 'TypeScript source' });
const preview = (page: Page) => page.frameLocator('iframe[title=Preview]');
const status = (page: Page) => page.locator('#playground').getByRole('status').innerText();
const css = (page: Page) => page.getByRole('textbox', { name: 'Generated CSS' }).innerText();
const names = (page: Page) => page.getByRole('group', { name: 'Names' }).innerText();

const sheet = (declarations: string, path = 'box.size:s', before = '') => `
import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';
const box: TStyleSheetMaker<{ box: { size: 's' | 'l' } }> = ({ select, theme }) => ({ [select('${path}')]: { ${declarations} } });
export default (provider: IStyleProvider) => { ${before}; return \`<p \${provider.use(box)[0].list('box.size:s')}>Box</p>\`; };
`;

async function write(page: Page, source: string) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

async function openPlayground(options?: BrowserContextOptions) {
  const page = await open('/playground/', options);
  await expect.poll(() => status(page)).toBe('No problems.');
  return page;
}

test('no other page loads it', async () => {
  const page = await open('/');
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(fetched.filter((url) => /playground|worker|\/start\./i.test(url))).toEqual([]);
  expect(page.workers()).toEqual([]);
});

test('an edit reaches the preview, the CSS and the names, offline, and survives a reload', async () => {
  const page = await openPlayground();
  await page.context().setOffline(true);
  await write(page, sheet('padding: 7'));
  expect(await styleOf(preview(page).getByText('Box'), 'padding')).toBe('7px');
  await expect.poll(() => css(page)).toMatch(/-box_size--s {\s+padding: 7px;/);
  expect(await names(page)).toMatch(/box\.list\('box\.size:s'\)\s+class="(\w+)-box \1-box_size--s"/);

  await page.context().setOffline(false);
  await page.reload();
  expect(await styleOf(preview(page).getByText('Box'), 'padding')).toBe('7px');
});

test('the toggles set min, mode, theme and scheme', async () => {
  const page = await openPlayground({ colorScheme: 'light' });
  await write(page, sheet('borderRadius: theme.radius(1), color: theme.contrast'));
  const box = preview(page).getByText('Box');
  expect(await styleOf(box, 'color')).toBe('rgb(0, 0, 0)');

  await page.getByLabel('min').check();
  await expect.poll(() => names(page)).toMatch(/-0"/);
  await page.getByRole('radio', { name: 'attributes' }).check();
  await expect.poll(() => css(page)).toMatch(/^\[data-\w+~="0"]/);
  await page.getByRole('radio', { name: 'grape' }).check();
  await expect.poll(() => styleOf(box, 'border-radius')).toBe('14px');
  await page.getByRole('radio', { name: 'dark' }).check();
  await expect.poll(() => styleOf(box, 'color')).toBe('rgb(255, 255, 255)');
});

test('a mistake shows its message and keeps the last good result', async () => {
  const page = await openPlayground();
  await write(page, sheet('padding: 7'));
  await expect.poll(() => css(page)).toContain('7px');

  for (const [source, message] of [
    [sheet('padding: 1', 'box.size:xl'), /Line 3: .*"box.size:xl".* is not assignable/],
    [sheet('padding: ('), /Line 3: Expression expected/],
    [sheet(`'&:is(': { top: 0 }`), /Sheet "box" failed/],
    [sheet('padding: 1', 'box', 'while (Date.now()) {}'), /endless loop/],
    ['', /Export a default function/],
  ] as const) {
    await (source ? write(page, source) : editor(page).clear());
    await expect.poll(() => status(page)).toMatch(message);
    expect(await styleOf(preview(page).getByText('Box'), 'padding')).toBe('7px');
    expect(await css(page)).toContain('7px');
  }

  await write(page, sheet('padding: 9, colr: "red"'));
  await expect.poll(() => status(page)).toMatch(/\[effcss].*colr/);
  expect(await styleOf(preview(page).getByText('Box'), 'padding')).toBe('9px');
});

test("the editor completes the contract's paths, and underlines a wrong one", async () => {
  const page = await openPlayground();
  await write(page, `${sheet('top: 0')}declare const p: IStyleProvider;\nexport const later = () => p.cx(box, `);
  await page.keyboard.type("'box.s");
  await expect.poll(() => page.locator('.cm-completionLabel').allInnerTexts()).toEqual(['box.size:l', 'box.size:s']);
  await page.getByRole('option', { name: 'box.size:l' }).click();
  expect(await editor(page).innerText()).toContain("p.cx(box, 'box.size:l'");

  await write(page, sheet('top: 0', 'box.sise:s'));
  await expect
    .poll(async () => (await page.locator('.cm-lintRange-error').allInnerTexts()).join(''))
    .toBe("'box.sise:s'");
});

test('the code runs with no origin', async () => {
  const page = await openPlayground();
  await write(page, 'declare const origin: string;\nexport default () => `<p>Origin: ${origin}</p>`;');
  await expect.poll(() => preview(page).locator('body').innerText()).toBe('Origin: null');
});

test.each([
  ['wide and light', { colorScheme: 'light' }],
  ['narrow and dark', { colorScheme: 'dark', viewport: PHONE }],
] as const)('each example runs and is accessible, %s', async (_, options) => {
  const page = await openPlayground(options);
  for (const [name, call] of [
    ['BEM', "menu().b('menu').e('item').$"],
    ['Atomic', "atoms.list('row:')"],
    ['Recipe', 'button()'],
    ['Nested', "notice.list('notice.title')"],
  ]) {
    await page.getByRole('button', { name }).click();
    await expect.poll(() => names(page)).toContain(call);
    expect(await status(page)).toBe('No problems.');
    expect(await seriousFindings(page)).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});
