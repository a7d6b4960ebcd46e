// A page's rules do not reach into shadow roots, so adapters attach the root that a styled element turns out to be in.
import type { IStyleProvider } from '../provider/types.ts';
import { isShadowRoot } from '../registry/options.ts';
import { whenRemoved } from './when-removed.ts';

/** Styles a root from the tree's provider, or with none from the page's. Returns the undo. */
export type TAttachRoot = (provider: IStyleProvider | undefined, root: ShadowRoot) => () => void;

/** Keeps one shadow root styled for a component or a directive. */
export interface TRootLink {
  /** Moves the link to the shadow root that `node` is in, if any. */
  follow(provider: IStyleProvider | undefined, node: Node): void;
  /** Ends the link. If `leaving` is still on the page, as during an exit animation, that happens once it has left. */
  release(leaving?: Node | null): void;
}

export function createRootLink(attach: TAttachRoot): TRootLink {
  let held: { provider: IStyleProvider | undefined; root: ShadowRoot; detach: () => void } | undefined;
  return {
    follow(provider, node) {
      const root = node.getRootNode();
      const old = held;
      if (old?.root === root && old.provider === provider) return;
      held = isShadowRoot(root) ? { provider, root, detach: attach(provider, root) } : undefined;
      old?.detach();
    },
    release(leaving) {
      if (held) whenRemoved(leaving, held.detach);
      held = undefined;
    },
  };
}
