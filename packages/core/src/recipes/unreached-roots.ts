// Development only. A CSS file styles the page, and not the shadow roots or frames in it, so an extracted recipe that is
// used in one loses its styles.
import { warnOnce } from '../diagnostics/dev.ts';
import { pageDocument } from '../host/page-host.ts';

type TRoot = Document | ShadowRoot;

/** Long enough for a render to reach the page, and to share one search among the calls of many. */
const DELAY = 100;

/** The recipes that were used since the last search, by key, and the roots that the page does not lead to. */
const labels = /* @__PURE__ */ new Map<string, string>();
const targets = /* @__PURE__ */ new Set<TRoot>();

function mayHaveRules(root: TRoot, key: string): boolean {
  // A link may still be loading, or be closed to scripts.
  if (root.querySelector('link[rel=stylesheet]')) return true;
  const tags = Array.from(root.querySelectorAll('style'), ({ sheet }) => sheet);
  return [...tags, ...(root.adoptedStyleSheets ?? [])].some((sheet) =>
    [...(sheet?.cssRules ?? [])].some(({ cssText }) => cssText.includes(key) || cssText.startsWith('@import')),
  );
}

function search(page: Document): void {
  const roots = new Set<TRoot>([page, ...targets]);
  const used = [...labels];
  labels.clear();
  targets.clear();
  for (const root of roots) {
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.add(shadowRoot);
    if (root === page) continue;
    for (const [key, label] of used) {
      if (!root.querySelector(`[class*="${key}"]`) || mayHaveRules(root, key)) continue;
      warnOnce(
        `${label} was extracted, and its CSS file does not reach the shadow root or frame where it is used. Link the file there, or put the recipe's file in the plugin's "exclude".`,
        key,
      );
    }
  }
}

/** Notes a call of an extracted recipe, and soon looks where its classes went. */
export function noteUse(key: string, label: string): void {
  const page = pageDocument();
  if (!page?.defaultView) return;
  if (!labels.size) page.defaultView.setTimeout(() => search(page), DELAY);
  labels.set(key, label);
}

/** Notes a provider's own root, which may be closed or in a frame. */
export function noteTarget(target: Node | undefined): void {
  if (target?.isConnected && pageDocument()) targets.add(target.getRootNode() as TRoot);
}
