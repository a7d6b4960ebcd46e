// The three waits of someone who works on the app.
import { setTimeout } from 'node:timers/promises';
import type { Browser } from 'playwright';
import { checkBuild, checkPage } from './check-page.ts';
import { assetsOf } from './output.ts';
import { EDITED_CARD, type TProject } from './project.ts';
import { clean, startVite } from './vite.ts';

/** Gets ready, and gives a function that measures the wait once, in milliseconds. `defer` takes what must be stopped. */
export type TWait = (
  project: TProject,
  browser: Browser,
  defer: (stop: () => Promise<void>) => void,
) => Promise<() => Promise<number>>;

const BUILT = /built in \d/;

/** Lets the contender before this one finish what it does after its output. */
const settle = (): Promise<void> => setTimeout(300);

/** From the start of `vite build` to the end of its process. */
export const coldBuild: TWait = async (project, browser) => {
  const checked = new Set<string>();
  return async () => {
    clean(project);
    await settle();
    const start = performance.now();
    await startVite(project, 'build').ends();
    const time = performance.now() - start;
    const output = [...assetsOf(project, '.js'), ...assetsOf(project, '.css')].join();
    if (!checked.has(output)) await checkBuild(browser, project);
    checked.add(output);
    return time;
  };
};

/** From saving one card's styles until `vite build --watch` has written them. */
export const rebuild: TWait = async (project, browser, defer) => {
  const vite = startVite(project, 'build', '--watch');
  defer(vite.stop);
  await vite.prints(BUILT);
  return async () => {
    await settle();
    vite.forget();
    const start = performance.now();
    project.edit();
    await vite.prints(BUILT);
    const time = performance.now() - start;
    await checkBuild(browser, project);
    return time;
  };
};

/** From saving one card's styles until a page of the development server computes them. */
export const hotUpdate: TWait = async (project, browser, defer) => {
  const vite = startVite(project, '--host', '127.0.0.1');
  defer(vite.stop);
  const page = await browser.newPage();
  defer(() => page.close());
  page.setDefaultTimeout(300_000);
  await page.goto(await vite.prints(/http:\/\/127\.0\.0\.1:\d+\//));
  await checkPage(page, project);
  return async () => {
    await settle();
    const start = performance.now();
    await page.waitForFunction(
      ([selector, minWidth]) => {
        const element = document.querySelector(selector);
        return element && getComputedStyle(element).minWidth === minWidth;
      },
      [`section:nth-child(${EDITED_CARD + 1}) > div`, project.edit()] as const,
      { polling: 2 },
    );
    const time = performance.now() - start;
    await checkPage(page, project);
    return time;
  };
};
