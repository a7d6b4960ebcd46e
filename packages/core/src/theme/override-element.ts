import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { OVERRIDE_TAG } from './attributes.ts';
import { ROOTS } from './defaults.ts';
import type { TThemeValues } from './types.ts';
import { patch } from './values.ts';
import { inline, pairsOf, SCHEMES } from './variables.ts';

/** What every copy of the library expects of the element's class, whichever copy defined it. */
interface TOverrideClass {
  addPrefix?(pre: string): void;
}

function valuesOf(element: Element): TThemeValues {
  let values: TThemeValues = {};
  try {
    values = patch({}, JSON.parse(decodeURIComponent(element.getAttribute('values') || '{}')));
  } catch {
    if (isDev && process.env.NODE_ENV !== 'production') {
      warnOnce(`Ignored the values of <${OVERRIDE_TAG}>. Make the attribute with prepareOverrideValues().`);
    }
  }
  for (const root of ROOTS) {
    const items = element.getAttribute(root)?.split(';');
    if (items) values = patch(values, { [root]: items.map((item) => item.trim() || null) });
  }
  return values;
}

/** Sets the variables inside the element's shadow root, so that frameworks find its own attributes as they wrote them. */
function render(element: HTMLElement, prefixes: Set<string>): void {
  const outer = element.shadowRoot!.firstChild as HTMLElement;
  const slot = outer.firstChild as HTMLElement;
  outer.style.cssText = slot.style.cssText = 'display:contents';
  const scheme = element.getAttribute('scheme') as 'light';
  if (SCHEMES.includes(scheme)) slot.style.colorScheme = scheme;
  for (const [suffix, pair] of pairsOf(valuesOf(element))) {
    for (const pre of prefixes) {
      const name = `--${pre}${suffix}`;
      // A scheme that was left out keeps the value from outside, which a variable cannot read on its own element.
      const outside = `${name}--outside`;
      if (pair[0] !== pair[1])
        outer.style.setProperty(outside, `var(${name}--${SCHEMES[pair[0] ? 1 : 0]},var(${name}))`);
      const [light = `var(${outside})`, dark = `var(${outside})`] = pair;
      for (const variable of inline(pre, name, [light, dark])) slot.style.setProperty(...variable);
    }
  }
}

function createOverrideClass(view: Window & typeof globalThis): CustomElementConstructor {
  const prefixes = new Set<string>();
  const connected = new Set<HTMLElement>();
  let sheet: CSSStyleSheet | undefined;

  return class extends view.HTMLElement {
    static observedAttributes = [...ROOTS, 'scheme', 'values'];

    static addPrefix(pre: string): void {
      if (prefixes.size < prefixes.add(pre).size) for (const element of connected) render(element, prefixes);
    }

    connectedCallback(): void {
      if (!this.shadowRoot) {
        const page = this.ownerDocument;
        const root = this.attachShadow({ mode: 'open' });
        root.appendChild(page.createElement('span')).append(page.createElement('slot'));
        if (root.adoptedStyleSheets && page === view.document) {
          if (!sheet) (sheet = new view.CSSStyleSheet()).replaceSync(':host{display:contents}');
          root.adoptedStyleSheets = [sheet];
        }
      }
      connected.add(this);
      render(this, prefixes);
    }

    disconnectedCallback(): void {
      connected.delete(this);
    }

    attributeChangedCallback(): void {
      if (connected.has(this)) render(this, prefixes);
    }
  };
}

/** Makes `<effcss-override>` in `page` set the variables of the prefix `pre`. */
export function defineOverride({ defaultView: view }: Document, pre: string): void {
  const elements = view?.customElements;
  if (!elements) return;
  if (!elements.get(OVERRIDE_TAG)) elements.define(OVERRIDE_TAG, createOverrideClass(view));
  (elements.get(OVERRIDE_TAG) as TOverrideClass).addPrefix?.(pre);
}
