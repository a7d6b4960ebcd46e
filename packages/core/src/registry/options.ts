/** Where and how rules are put on a page. */
export interface TPageOptions {
  /**
   * The CSP nonce for every tag.
   * @default the nonce of `<meta property="csp-nonce">`, of `ngCspNonce`, or of the page's other tags
   */
  nonce?: string;
  /**
   * The document, shadow root or container element that gets the rules.
   * @default document
   */
  target?: Document | ShadowRoot | Element;
  /**
   * `'tag'` fills a `<style>` through the CSSOM. `'text'` writes into it, for tools that copy the DOM.
   * `'adopted'` uses constructed stylesheets, as we also do when a CSP blocks the tag.
   * @default 'adopted' in a shadow root, otherwise 'tag'
   */
  insert?: 'tag' | 'text' | 'adopted';
  /**
   * Puts our tags first in the target, so that the page's other CSS wins.
   * @default false
   */
  prepend?: boolean;
}

export interface TMirrorOptions extends TPageOptions {
  /** The prefix that marks the tags. */
  owner?: string;
}

export type TTarget = NonNullable<TPageOptions['target']>;

// Node types are compared, not classes, because an iframe's nodes have classes of their own.
export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && 'host' in node;
export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

/** Where pages keep their nonce, the surest first. A wrong one only gets our tag blocked, and so weakens nothing. */
const NONCE_SOURCES = ['meta[property=csp-nonce],[data-effcss][nonce],[ngCspNonce]', 'style[nonce]', '[nonce]'];

export function findNonce(page: Document): string | undefined {
  for (const selector of NONCE_SOURCES) {
    const source = page.querySelector<HTMLMetaElement>(selector);
    // Browsers blank the `nonce` attribute and keep the value in the property.
    const nonce = source?.getAttribute('ngCspNonce') || source?.nonce || source?.content;
    if (nonce) return nonce;
  }
}
