// Styles reach their element, whatever else writes to it and whichever root it is in.
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import type * as leaving from '../drivers/angular/leaving.ts';
import type * as scenarios from '../drivers/angular/scenarios.ts';
import { openPage } from './page.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    callOnServer(framework: string, name: string, argument?: string): Promise<{ head: string; body: string }>;
  }
}

type TPage = Awaited<ReturnType<typeof openPage>>;

const looksOf = ({ container, styleOf }: TPage, selector = 'p') =>
  Array.from(
    container.querySelectorAll(selector),
    (element) => `${styleOf(element).width} ${styleOf(element).opacity}`,
  );
const times = (count: number, look: string) => Array.from({ length: count }, () => look);

describe('two sources of selectors on one element', () => {
  test('both hold in Vue, from the server on', async () => {
    const page = await openPage('vue', await commands.callOnServer('vue', 'renderShared'));
    const vue = page.driver as unknown as { hydrateShared(container: Element): void; state: object };
    expect(looksOf(page)).toEqual(times(9, '10px 0.5'));
    // The parent's selector goes to the root alone.
    expect(looksOf(page, 'b')).toEqual(times(5, 'auto 1'));
    expect(page.styleOf(page.container.querySelector('main > div')!).opacity).toBe('0.5');
    const words = () => page.container.innerHTML.split(/[\s"]/).toSorted();
    const served = words();
    vue.hydrateShared(page.container);
    expect(words()).toEqual(served);
    Object.assign(vue.state, { size: 'l' });
    await expect.poll(() => looksOf(page)).toEqual(times(9, '20px 0.5'));
    Object.assign(vue.state, { isMuted: false });
    await expect.poll(() => looksOf(page)).toEqual(times(9, '20px 1'));
  });

  test.each(['svelte', 'solid-1', 'solid-2'])('both hold in %s', async (name) => {
    const page = await openPage(name);
    const driver = page.driver as unknown as { mountShared(container: Element): { grow(): void; unmute(): void } };
    const app = driver.mountShared(page.container);
    await expect.poll(() => looksOf(page)).toEqual(times(3, '10px 0.5'));
    app.grow();
    await expect.poll(() => looksOf(page)).toEqual(times(3, '20px 0.5'));
    app.unmute();
    await expect.poll(() => looksOf(page)).toEqual(times(3, '20px 1'));
    // Every selector brings its node's rules, and the one that left has not taken them along.
    for (const element of page.container.querySelectorAll('p')) expect(page.styleOf(element).paddingTop).toBe('3px');
  });
});

describe('shadow roots', () => {
  test.each([
    ...['classes', 'attrs', 'css', 'recipe', 'directive', 'child', 'nesting'].map((form) => ['vue', form]),
    ...['action', 'attachment', 'hooks', 'recipe'].map((form) => ['svelte', form]),
  ])('a custom element of %s is styled by %s, lets go, and is styled when it returns', async (name, form) => {
    const { driver, container, page, styleOf } = await openPage(name);
    if (name === 'vue') (driver as unknown as { defineElements(): void }).defineElements();
    const host = container.appendChild(page.createElement(`by-${form}`));
    const root = () => (host.shadowRoot!.querySelector('by-classes') ?? host).shadowRoot!;
    const width = () => styleOf(root().querySelector('p')!).width;
    await expect.poll(width).toBe('10px');
    const first = root();
    host.remove();
    await expect.poll(() => first.adoptedStyleSheets.length).toBe(0);
    container.append(host);
    await expect.poll(width).toBe('10px');
  });

  test.each(['solid-1', 'solid-2'])("%s's ref styles the root that it is in, and lets go", async (name) => {
    const { driver, container, page, styleOf } = await openPage(name);
    const root = container.attachShadow({ mode: 'open' });
    const solid = driver as unknown as { mountRef(container: Element): () => void };
    const unmount = solid.mountRef(root.appendChild(page.createElement('div')));
    await expect.poll(() => styleOf(root.querySelector('p')!).width).toBe('10px');
    unmount();
    await expect.poll(() => root.adoptedStyleSheets.length).toBe(0);
  });
});

describe('Angular', () => {
  const angularOf = ({ driver }: TPage) => driver as unknown as typeof scenarios & typeof leaving;
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;

  test.each([true, false])('a closing banner leaves a dehydrated footer styled (app provider: %s)', async (has) => {
    const page = await openPage('angular', await commands.callOnServer('angular', 'renderPage', 'banner'));
    await angularOf(page).hydrateBanner(page.container, has);
    expect(looksOf(page)).toEqual(['20px 1', '10px 1', '100px 1']);
    page.click('button');
    await expect.poll(() => page.container.querySelector('app-banner')).toBeNull();
    expect(looksOf(page)).toEqual(['10px 1', '100px 1']);
  });

  test("a server gives a module's css() and the script, with the nonce, though nothing injects the provider", async () => {
    const { head, body } = await commands.callOnServer('angular', 'renderPage', 'module css');
    const page = await openPage('angular', { head: policy + head, body });
    expect(looksOf(page)).toEqual(['7px 1']);
    const tags = [...page.page.querySelectorAll<HTMLElement>('[data-effcss]')];
    expect(tags.some((tag) => tag.localName === 'script' && tag.textContent.includes('localStorage'))).toBe(true);
    expect(new Set(tags.map((tag) => tag.nonce))).toEqual(new Set(['abc']));
  });

  test.each([false, true])("a module's css() carries CSP_NONCE (shared provider made earlier: %s)", async (isEarly) => {
    const page = await openPage('angular', { head: policy });
    if (isEarly) page.useStyleProvider();
    await angularOf(page).mountModuleCss(page.container, 'abc');
    expect(looksOf(page)).toEqual(['7px 1']);
    expect(Array.from(page.page.querySelectorAll('style'), (tag) => tag.nonce)).toEqual(['abc']);
  });

  test('a shadow root, and a component with its own provider, stay styled during animate.leave', async () => {
    const page = await openPage('angular');
    const { mountExits, exits } = angularOf(page);
    const app = await mountExits(page.container);
    const root = page.container.querySelector('app-toast')!.shadowRoot!;
    const [toast, banner] = [root.querySelector('p')!, page.container.querySelector('p')!];
    page.click('button');
    await expect.poll(() => exits.length).toBe(2);
    await app.whenStable();
    expect([page.styleOf(toast).width, page.styleOf(banner).width]).toEqual(['10px', '20px']);
    for (const exit of exits) exit();
    await expect.poll(() => [toast.isConnected, root.adoptedStyleSheets.length]).toEqual([false, 0]);
  });
});
