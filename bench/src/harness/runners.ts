import { execFileSync } from 'node:child_process';
import type { Browser } from 'playwright';
import { bundle, probeSource } from './bundle.ts';

/** Calls one function of a probe with its contender, in a process or page of its own. */
export type TRunner = <T>(name: string, ...args: unknown[]) => Promise<T>;

export const inNode = (probe: string, ...parts: string[]): TRunner =>
  runInNode(bundle(probeSource(probe, parts), { platform: 'node' }));

export function runInNode(script: Promise<string>): TRunner {
  return async (name, ...args) => {
    const call = `;Promise.resolve(run(...${JSON.stringify([name, ...args])})).then((result) => console.log(JSON.stringify(result)))`;
    const env = { NODE_ENV: 'production' };
    const output = execFileSync(process.execPath, ['--expose-gc', '-'], {
      input: (await script) + call,
      env,
      maxBuffer: 2 ** 30,
    });
    return JSON.parse(output.toString());
  };
}

const ADDRESS = 'http://localhost/';

export const inChromium = (browser: Browser, probe: string, contender?: string, html?: string): TRunner =>
  runInChromium(browser, bundle(probeSource(probe, contender ? [contender] : []), { platform: 'browser' }), html);

/** `html` is the page that the script finds. Nothing is fetched: Playwright answers the one request itself. */
export function runInChromium(browser: Browser, script: Promise<string>, html = '<!doctype html><body>'): TRunner {
  return async <T>(name: string, ...args: unknown[]) => {
    const page = await browser.newPage();
    try {
      // An isolated page has a precise clock.
      const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', headers, body: html }));
      await page.goto(ADDRESS);
      await page.addScriptTag({ content: await script });
      // Lets the browser finish starting the page before anything is timed.
      await page.waitForTimeout(500);
      return await page.evaluate<T>(`run(...${JSON.stringify([name, ...args])})`);
    } finally {
      await page.close();
    }
  };
}
