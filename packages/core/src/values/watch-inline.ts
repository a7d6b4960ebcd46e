// In a browser, finds values in `style` attributes. Observers run before the next paint, so nothing flashes.
import { HOST, type THost } from '../host/host.ts';
import { pageDocument, pageHost, pageScope } from '../host/page-host.ts';
import { ENTRIES_ATTRIBUTE } from '../registry/format.ts';
import { documentOf, isShadowRoot } from '../registry/options.ts';
import { themingsOn } from '../theme/on-root.ts';
import { idsIn } from './names.ts';
import { bringAll } from './place.ts';
import type { TTable } from './table.ts';

/** The host of the nearest provider around `node`. */
function providerHostOf(node: Node): THost | undefined {
  const root = node.getRootNode();
  const [theming] = themingsOn(root).keys();
  return theming?.host ?? (isShadowRoot(root) ? providerHostOf(root.host) : undefined);
}

function check(table: TTable, element: Element): void {
  const style = element.getAttribute('style');
  if (!style?.includes('sv') || !element.isConnected) return;
  const page = element.ownerDocument;
  const host = providerHostOf(element);
  const ids = idsIn(style).filter((id) => table.values.has(id));
  if (host) return bringAll(table, host, ids);
  if (page !== pageDocument()) return;
  // Opening the page's host would take the server's tags from a provider that is yet to come.
  const isServed = (id: string): boolean => !!page.querySelector(`style[${ENTRIES_ATTRIBUTE}*="${id}"]`);
  const missing = pageScope()[HOST] ? ids : ids.filter((id) => !isServed(id));
  if (missing[0]) bringAll(table, pageHost(), missing);
}

/** True when a document's host has every value, so that there is nothing left to find. */
function hasAll({ values }: TTable, page: Document): boolean {
  const entries = (providerHostOf(page) ?? pageScope()[HOST])?.registry.entries;
  for (const id of values.keys()) if (!entries?.has(id)) return false;
  return true;
}

export function createWatcher(table: TTable): NonNullable<TTable['watch']> {
  const observers = new WeakMap<Node, MutationObserver>();
  const waiting = new Set<Node>();

  const search = (parent: ParentNode): void => {
    for (const element of parent.querySelectorAll('*')) visit(element);
  };
  const visit = (element: Element): void => {
    check(table, element);
    if (element.shadowRoot) open(element.shadowRoot);
  };

  const observe = (root: Node, view: Window & typeof globalThis): void => {
    const observer = new view.MutationObserver((records) => {
      for (const { attributeName, target, addedNodes } of records) {
        if (attributeName) check(table, target as Element);
        for (const node of addedNodes) {
          if (node.nodeType !== 1) continue;
          visit(node as Element);
          search(node as Element);
        }
      }
      // A shadow root that comes later may have a provider of its own, which then asks to be watched.
      if (root !== view.document || !hasAll(table, view.document)) return;
      observer.disconnect();
      observers.delete(root);
    });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['style'] });
    observers.set(root, observer);
  };

  const open = (root: Node): void => {
    const view = documentOf(root).defaultView;
    if (!view?.MutationObserver) return;
    // A saved choice may name a theme that has only now been declared.
    for (const settle of themingsOn(root).values()) settle();
    if (root === view.document && hasAll(table, view.document)) return;
    if (!observers.has(root)) observe(root, view);
    search(root as Document);
  };

  return (root, hasNewValues) => {
    if (waiting.has(root) || (observers.has(root) && !hasNewValues)) return;
    waiting.add(root);
    void Promise.resolve().then(() => {
      try {
        open(root);
      } finally {
        waiting.delete(root);
      }
    });
  };
}
