// How a tree that uses recipes styles a shadow root. Under a build plugin, `internal/plugin.ts` has these in their place.
import { attachCssRoot } from './attach-root.ts';
import { createRootLink, type TAttachRoot, type TRootLink } from './root-link.ts';

export const attachRecipeRoot: TAttachRoot = (provider, root) => attachCssRoot(provider, root);

export const createRecipeLink = (): TRootLink | undefined => createRootLink(attachCssRoot);
