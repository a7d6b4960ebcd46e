// Runs in an Astro app's server, around its own middleware. It is built as a file of its own.
import { followRequests } from '@effcss/core/internal/server';

/** Astro's `MiddlewareHandler`, as far as it is used here. */
type TMiddleware = (context: { locals: object; isPrerendered: boolean }, next: unknown) => Promise<Response>;

export function withStyles(onRequest: TMiddleware): TMiddleware {
  // An import would fail the build of an edge function, even where all styles are extracted.
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) {
    console.warn(
      "[effcss] This server has no AsyncLocalStorage, so its pages will lack the CSS that is made at run time. Turn on your host's Node compatibility.",
    );
    return onRequest;
  }
  const requests = followRequests(() => new hooks.AsyncLocalStorage());
  return (context, next) =>
    requests.run(() => onRequest(context, next), { identity: context.locals, isWhole: context.isPrerendered });
}
