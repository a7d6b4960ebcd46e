// Opens a framework's build of the app in a frame of its own, so that each test starts with a new page.
import { expect, onTestFinished } from 'vitest';
import type * as client from '../app/client.ts';
import type { TScene } from '../app/driver.ts';
import type { TFramework } from '../frameworks.ts';

const RECORD_MESSAGES = `
  window.messages = [];
  console.warn = console.error = (...parts) => messages.push(parts.join(' '));
  addEventListener('error', (event) => event.message && messages.push(event.message));
  addEventListener('unhandledrejection', (event) => messages.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => messages.push('Violated ' + event.violatedDirective));`;

type TView = typeof window & { app: typeof client; messages: string[] };

export const formsOf = ({ serverForms, browserForms }: TFramework) => [...serverForms, ...browserForms];

/** The same value for each of `forms`. */
export const each = (forms: string[], value: string) => Object.fromEntries(forms.map((form) => [form, value]));

/** Any warning or error in the page fails the test, unless the test takes it out of `messages`. */
export async function openPage(name: string, { head = '', body = '<div id="app"></div>' } = {}) {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<!doctype html><head><script>${RECORD_MESSAGES}</script>${head}</head><body>${body}<script src="/${name}/client.js"></script></body>`;
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
  const view = frame.contentWindow as TView;
  const { app, messages, document: page } = view;
  onTestFinished(() => {
    const left = [...messages];
    frame.remove();
    localStorage.clear();
    expect(left).toEqual([]);
  });

  const container = page.querySelector('#app')!;
  const read = (within: ParentNode, get: (element: Element) => string) =>
    Object.fromEntries(
      Array.from(within.querySelectorAll<HTMLElement>('[data-form]'), (element) => [
        element.dataset['form'],
        get(element),
      ]),
    );
  const styleOf = (element: Element) => view.getComputedStyle(element);
  /** The width of each form in a section's last card. */
  const widthsIn = (section: string, root: ParentNode = page) =>
    read(root.querySelector(section)!, (element) => styleOf(element).width);

  async function start(how: 'mount' | 'hydrate', given: Partial<TScene>, into: Element) {
    let scene: TScene = { sheet: app.card, size: 's', own: 'mine', count: 1, ...given };
    const mounted = await app.driver[how](into, scene);
    await expect.poll(() => app.probe.measured['classes']).toBeDefined();
    return {
      update: (change: Partial<TScene>) => mounted.update((scene = { ...scene, ...change })),
      unmount: () => mounted.unmount(),
    };
  }

  return {
    ...app,
    view,
    page,
    container,
    messages,
    styleOf,
    mount: (scene: Partial<TScene> = {}, into = container) => start('mount', scene, into),
    /** Hydrates the scene that the server rendered. */
    hydrate: () => start('hydrate', { provider: app.useStyleProvider(), count: 2 }, container),
    widthsIn,
    widths: () => widthsIn('.outer'),
    classes: () => read(page, (element) => element.className),
    appearance: () => page.querySelector('output')!.textContent,
    click: (selector: string) => page.querySelector<HTMLElement>(selector)!.click(),
    rules: () => [...page.styleSheets].flatMap((sheet) => Array.from(sheet.cssRules, (rule) => rule.cssText)),
  };
}
