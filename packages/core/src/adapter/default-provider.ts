import { isDev, warnOnce } from '../diagnostics/dev.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { useStyleProvider } from '../provider/use-style-provider.ts';
import { pageDocument } from '../registry/shared-registry.ts';

/** The provider of a tree that was given none: the page's shared one. On a server, one that nobody will read. */
export function defaultProvider(): IStyleProvider {
  if (isDev && process.env.NODE_ENV !== 'production' && !pageDocument()) {
    warnOnce(
      'A component rendered on a server with no provider, so its CSS will not reach the response. Call createProvider() for each request, pass the result to <StyleProvider provider> (in Angular, add provideEffCSS()), and put its tags in <head>.',
    );
  }
  return useStyleProvider();
}
