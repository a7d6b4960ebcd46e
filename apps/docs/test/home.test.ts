import { expect, test } from 'vitest';
import { styleOf, useSite } from './support/site.ts';

const open = useSite();

test('a styled component is on the first screen, and the idea fits one screen', async () => {
  const page = await open('/', { viewport: { width: 1366, height: 768 } });
  const label = page.locator('[data-demo]').getByText('Overdue');
  expect(await styleOf(label, 'background-color')).toBe('rgb(220, 20, 60)');
  const first = (await page.locator('.first-component').boundingBox())!;
  expect(first.y + first.height).toBeLessThanOrEqual(768);

  const idea = (await page.locator('.idea').boundingBox())!;
  const banner = (await page.getByRole('banner').boundingBox())!;
  const heading = (await page.getByRole('heading', { name: 'For a whole stylesheet' }).boundingBox())!;
  expect(banner.height + idea.y + idea.height - heading.y).toBeLessThanOrEqual(768);
});

test('the card is styled with no JavaScript', async () => {
  const page = await open('/', { javaScriptEnabled: false });
  expect(await styleOf(page.locator('#root'), 'border-radius')).toBe('16px');
});

test('the controls choose modifiers', async () => {
  const page = await open('/');
  const [card, price] = [page.locator('#root'), page.locator('#price')];
  expect(await styleOf(card, 'font-size')).toBe('19px');
  expect(await styleOf(price, 'color')).toBe(await styleOf(card, 'color'));

  await page.getByRole('radio', { name: 's', exact: true }).check();
  await page.getByLabel('featured').check();
  await page.getByLabel('sale').check();
  expect(await styleOf(card, 'font-size')).toBe('15px');
  expect(await styleOf(card, 'outline-style')).toBe('solid');
  expect(await styleOf(price, 'color')).not.toBe(await styleOf(card, 'color'));
});

test('theme and scheme change the card, and neither its names nor the page', async () => {
  const page = await open('/', { colorScheme: 'light' });
  const card = page.locator('#root');
  const names = await card.getAttribute('class');

  await page.getByRole('radio', { name: 'grape' }).check();
  expect(await styleOf(card, 'border-radius')).toBe('28px');
  expect(await styleOf(card, 'background-color')).toMatch(/^oklch\(1 .* 305\)$/);
  await page.getByRole('radio', { name: 'dark' }).check();
  expect(await styleOf(card, 'background-color')).toMatch(/^oklch\(0\.24 .* 305\)$/);
  expect(await card.getAttribute('class')).toBe(names);
  expect(await styleOf(page.locator('html'), 'color-scheme')).toBe('light');
});
