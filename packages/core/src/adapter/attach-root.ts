import { hostOf } from '../host/host.ts';
import { pageHost } from '../host/page-host.ts';
import { attach } from '../provider/attachments.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { connect } from '../registry/connect.ts';
import type { TAttachRoot } from './root-link.ts';

function attachProvider(provider: IStyleProvider, root: ShadowRoot): () => void {
  const isStyled = hostOf(provider).options.target?.getRootNode() === root;
  return isStyled ? () => {} : provider.attach(root);
}

/** For a tree that uses makers. */
export const attachRoot: TAttachRoot = (provider, root) =>
  provider ? attachProvider(provider, root) : attach(pageHost(), root);

const copies = /* @__PURE__ */ new WeakMap<ShadowRoot, { users: number; disconnect: () => void }>();

/** For a tree that uses `css` or recipes. With no provider it copies the page's rules, and so ships no themes. */
export const attachCssRoot: TAttachRoot = (provider, root) => {
  if (provider) return attachProvider(provider, root);
  const copy = copies.get(root) ?? { users: 0, disconnect: connect(pageHost().registry, root, {}) };
  copies.set(root, copy);
  copy.users++;
  return () => {
    if (--copy.users) return;
    copies.delete(root);
    copy.disconnect();
  };
};
