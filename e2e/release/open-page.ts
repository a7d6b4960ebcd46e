/** Opens `html` in a new profile whose `localStorage` holds `storage`. Its client is not loaded yet. */
export async function openPage(browser, html, storage = []) {
  const origin = 'http://localhost';
  const page = await browser.newPage({ storageState: { cookies: [], origins: [{ origin, localStorage: storage }] } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(origin);
  await page.waitForSelector('main #late', { state: 'attached' });
  return { page, problems };
}
