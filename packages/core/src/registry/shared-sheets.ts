import { closeMirror } from './connect.ts';
import { createMirror } from './mirror.ts';
import type { TRegistry } from './registry.ts';

/** One set of constructed sheets, which any number of a document's shadow roots adopt. */
export interface TSharedSheets {
  /** Returns the undo. */
  add(root: ShadowRoot): () => void;
  close(): void;
}

export function createSharedSheets(registry: TRegistry, page: Document, prepend?: boolean): TSharedSheets {
  const model = page.createElement('div').attachShadow({ mode: 'open' });
  const mirror = createMirror(registry, model, { insert: 'adopted' });
  const roots = new Set<ShadowRoot>();
  let sheets: CSSStyleSheet[] = [];

  const swap = (root: ShadowRoot, old: readonly CSSStyleSheet[], next: readonly CSSStyleSheet[]): void => {
    const others = [...root.adoptedStyleSheets].filter((sheet) => !old.includes(sheet));
    const index = root.adoptedStyleSheets.indexOf(old[0]!);
    others.splice(index >= 0 ? index : prepend ? 0 : others.length, 0, ...next);
    root.adoptedStyleSheets = others;
  };

  const follow = (): void => {
    const next = mirror.chunks.map(({ sheet }) => sheet!);
    if (next.length === sheets.length && next.every((sheet, index) => sheet === sheets[index])) return;
    for (const root of roots) swap(root, sheets, next);
    sheets = next;
  };
  mirror.update();
  follow();
  registry.outputs.add(follow);

  return {
    add(root) {
      roots.add(root);
      swap(root, [], sheets);
      return () => {
        roots.delete(root);
        swap(root, sheets, []);
      };
    },
    close() {
      registry.outputs.delete(follow);
      closeMirror(mirror);
    },
  };
}
