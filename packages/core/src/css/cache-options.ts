import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { pageDocument } from '../host/page-host.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { documentOf, findNonce, type TPageOptions, type TTarget } from '../registry/options.ts';
import { relabelAll } from './emotion-tags.ts';

/** The options of `createCache` and `createEmotion`. */
export interface Options {
  /** Starts every class. Give the same on the server and in the browser. */
  key: string;
  /** The CSP nonce for every tag. */
  nonce?: string;
  /**
   * The element or shadow root that gets the rules.
   * @default document.head
   */
  container?: Node;
  /**
   * Puts our tags first in the container, so that other CSS wins.
   * @default false
   */
  prepend?: boolean;
  /** A child of the container, which our tags follow. */
  insertionPoint?: HTMLElement;
  /**
   * `false` writes rules into the tags as text, for tools that copy the DOM.
   * @default true
   */
  speedy?: boolean;
}

/** A server's tag with one empty entry. A mirror takes it, and so opens its own tags after it. */
function createAnchor(page: Document, { key, nonce = findNonce(page) }: Options): Element {
  const tag = page.createElement('style');
  tag.setAttribute(OWNER_ATTRIBUTE, key);
  tag.setAttribute(ENTRIES_ATTRIBUTE, `${key}:anchor`);
  if (nonce) tag.setAttribute('nonce', nonce);
  return tag;
}

/** Readies the tags of Emotion's server recipes to be taken, and moves them to where the options say. */
function placeServerTags(target: TTarget, options: Options): void {
  const { key, prepend, insertionPoint } = options;
  const page = documentOf(target);
  const container = target === page ? page.head : target;
  const tags = [...relabelAll(page, key, key), ...relabelAll(target, key, key)];
  if (insertionPoint) insertionPoint.after(...(tags[0] ? tags : [createAnchor(page, options)]));
  else if (prepend) container.prepend(...tags);
  else container.append(...tags.filter((tag) => !container.contains(tag)));
}

/** Checks the options that `caller` got, readies the page for them, and gives them in our terms. */
export function applyCacheOptions(options: Options & { stylisPlugins?: unknown[] }, caller: string): TPageOptions {
  if (!/^[a-z][-\w]*$/i.test(options?.key ?? '')) {
    fail(`${caller}() needs a key, such as { key: 'css' }. Use a letter, then letters, digits, - or _.`);
  }
  const { key: _key, nonce, container, prepend, insertionPoint, speedy, stylisPlugins, ...others } = options;
  if (stylisPlugins?.length) {
    fail(
      `${caller}() cannot honour "stylisPlugins". Styles do not pass through Stylis. Prefixes are built in; for right-to-left, use logical properties.`,
    );
  }
  if (container && !container.nodeType) fail(`container cannot be ${container}. Pass an element or a shadow root.`);
  if (insertionPoint && insertionPoint.parentNode !== (container ?? pageDocument()?.head)) {
    fail(`${caller}() got an "insertionPoint" outside its container. Move it there, or use container or prepend.`);
  }
  if (isDev && process.env.NODE_ENV !== 'production') {
    for (const name of Object.keys(others)) warnOnce(`${caller}() ignored the unknown option "${name}".`);
  }
  const target = (container as TTarget | null) ?? undefined;
  const home = target ?? pageDocument();
  if (home) placeServerTags(home, options);
  // Emotion puts tags in a shadow root too, so they keep their place among the root's others.
  return { nonce, target, prepend, insert: speedy === false ? 'text' : 'tag' };
}
