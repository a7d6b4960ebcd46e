// A time or a size counts only if the app that it belongs to looks right.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright';
import { BREAKPOINT, CARDS, isColor, PALETTE, type TDeclarations, type TDesign } from '../apps/design.ts';
import { VARIANTS } from '../card.ts';
import { mapValues } from '../harness/interleave.ts';
import type { TProject } from './project.ts';

const ELEMENTS = 'section > div';

async function checkStyles(page: Page, designs: TDesign[], more: (design: TDesign) => TDeclarations): Promise<void> {
  const expected = designs.flatMap((design) =>
    VARIANTS.map(({ size, tone }) =>
      mapValues({ ...design.base, ...design.size[size], ...design.tone[tone], ...more(design) }, (value, property) =>
        isColor(property) ? PALETTE[value]! : value,
      ),
    ),
  );
  const computed = await page.evaluate(
    ([selector, properties]) =>
      JSON.stringify(
        Array.from(document.querySelectorAll(selector), (element) => {
          const style = getComputedStyle(element);
          return Object.fromEntries(properties.map((property) => [property, style[property as never]]));
        }),
      ),
    [ELEMENTS, Object.keys(expected[0]!)] as const,
  );
  const found = JSON.parse(computed) as TDeclarations[];
  expected.forEach((styles, at) => assert.deepEqual(found[at], styles));
}

/** The mouse could be over only one at a time. */
async function hoverAll(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: ELEMENTS });
  await Promise.all(
    nodeIds.map((nodeId) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['hover'] })),
  );
}

/** Throws unless every variant of every card computes all of its styles, on a wide page. */
export async function checkPage(page: Page, { designs }: TProject): Promise<void> {
  await page.waitForSelector(`section:nth-child(${CARDS}) > div`, { state: 'attached' });
  await checkStyles(page, designs, ({ wide }) => wide);
}

/** The same for what was built, and then on a narrow page and under the mouse. Playwright serves the files. */
export async function checkBuild(browser: Browser, project: TProject): Promise<void> {
  const page = await browser.newPage();
  try {
    await page.route('**', (route) =>
      route.fulfill({ path: join(project.folder, 'dist', new URL(route.request().url()).pathname) }),
    );
    await page.goto('http://localhost/index.html');
    await checkPage(page, project);
    await page.setViewportSize({ width: BREAKPOINT - 1, height: 600 });
    await hoverAll(page);
    await checkStyles(page, project.designs, ({ hover, wide }) => ({ ...hover, ...mapValues(wide, () => '0px') }));
  } finally {
    await page.close();
  }
}
