// A visitor's choice of theme and scheme: on an element, where static CSS reacts to it, and in storage.
// It knows nothing of theme values, so a page with extracted CSS can ship it alone.
import { fail } from '../diagnostics/fail.ts';
import { choiceAttribute, SYSTEM } from './attributes.ts';
import type { TChoice, TScheme } from './types.ts';

/** Saved choices must open in every later release: a change of shape needs a new version and a migration. */
export const SAVED_CHOICE_VERSION = 1;

/** The key in `localStorage` for the `persist` option. */
export const storageKeyOf = (pre: string, persist: true | string): string =>
  persist === true ? `effcss-${pre}` : persist;

const isScheme = (value: unknown): value is TScheme => value === 'light' || value === 'dark' || value === null;

export const assertScheme = (scheme: unknown): TScheme =>
  isScheme(scheme) ? scheme : fail(`scheme cannot be "${scheme as string}". Use "light", "dark" or null.`);

/** The valid parts of what a page or a storage held. */
export const toChoice = ({ theme, scheme }: { theme?: unknown; scheme?: unknown }): TChoice => ({
  ...(typeof theme === 'string' && { theme }),
  ...(isScheme(scheme) && { scheme }),
});

/** The choice in an element's attributes, as `appearanceScript` or a server left it. */
export function readChoice(root: Element, pre: string): TChoice {
  const scheme = root.getAttribute(choiceAttribute(pre, 'scheme'));
  return toChoice({
    theme: root.getAttribute(choiceAttribute(pre, 'theme')),
    scheme: scheme === SYSTEM ? null : (scheme ?? undefined),
  });
}

/** Sets the attributes for the parts that were chosen, and removes the others. */
export function applyChoice(root: HTMLElement, pre: string, choice: TChoice): void {
  for (const part of ['theme', 'scheme'] as const) {
    const name = choiceAttribute(pre, part);
    const old = root.getAttribute(name) ?? undefined;
    const value = choice[part] === null ? SYSTEM : choice[part];
    if (value === old) continue;
    // `appearanceScript` also sets this, for pages with no theme CSS.
    if (part === 'scheme' && root.style.colorScheme === old) root.style.colorScheme = '';
    if (value === undefined) root.removeAttribute(name);
    else root.setAttribute(name, value);
  }
}

export function loadChoice(view: Window, key: string): TChoice {
  try {
    const saved = JSON.parse(view.localStorage.getItem(key)!) as TChoice & { v: unknown };
    if (saved.v === SAVED_CHOICE_VERSION) return toChoice(saved);
  } catch {
    // Blocked storage, nothing saved, or damaged text: the defaults apply.
  }
  return {};
}

/** Saves the parts of `choice`, and keeps the others. */
export function saveChoice(view: Window, key: string, choice: TChoice): void {
  try {
    view.localStorage.setItem(key, JSON.stringify({ v: SAVED_CHOICE_VERSION, ...loadChoice(view, key), ...choice }));
  } catch {
    // Blocked or full storage: the choice lasts as long as the page.
  }
}
