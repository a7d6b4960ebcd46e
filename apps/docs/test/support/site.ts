import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { launchChromium } from 'effcss-tooling/browsers';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const PHONE = { width: 375, height: 740 };

export const builtPages = globSync('**/index.html', { cwd: new URL('../../dist', import.meta.url) })
  .map((file) => `/${file.replaceAll('\\', '/').replace('index.html', '')}`)
  .sort();

/**
 * Serves the build as `npm start` does, for the tests of one file, and gives a way to open its pages.
 * A test fails if its page logs an error, throws, or asks another origin for anything.
 */
export function useSite(): (path: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;
  let baseURL: string;

  beforeAll(async () => {
    const script = fileURLToPath(new URL('../../scripts/serve.ts', import.meta.url));
    const server = spawn(process.execPath, [script], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    baseURL = /http:\S+/.exec(String(await once(server.stdout, 'data')))![0];
    browser = await launchChromium();
    return () => server.kill();
  });
  afterAll(() => browser?.close());

  return async (path, options) => {
    const context = await browser.newContext({ baseURL, viewport: { width: 1440, height: 900 }, ...options });
    context.setDefaultTimeout(60_000);
    const faults: string[] = [];
    context.on('console', (message) => {
      if (message.type() === 'error') faults.push(`${message.location().url}: ${message.text()}`);
    });
    context.on('weberror', (event) => faults.push(String(event.error())));
    context.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(baseURL))
        faults.push(`Fetched ${request.url()}`);
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  };
}

export const styleOf = (locator: Locator, property: string): Promise<string> =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** Axe's serious and critical findings. */
export async function seriousFindings(page: Page): Promise<string[]> {
  // The default mode opens a second page for each run, to join the results of frames.
  const axe = new AxeBuilder({ page }).setLegacyMode(page.frames().length === 1);
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${page.url()} ${id}: ${node.html} ${node.failureSummary}`));
}
