import type { IStyleProvider } from '../provider/types.ts';
import { useStyleProvider } from '../provider/use-style-provider.ts';
import { pageDocument } from '../registry/shared-registry.ts';
import { warnOfNoProvider } from './warn-of-no-provider.ts';

/** The provider of a tree that was given none: the page's shared one. On a server, one that nobody will read. */
export function defaultProvider(): IStyleProvider {
  if (!pageDocument()) warnOfNoProvider();
  return useStyleProvider();
}
