import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import { createMirror, mirrorsOn } from '../registry/mirror.ts';
import { takeServerTags } from '../registry/server-tags.ts';
import { createHost, HOST, hostOf, type THost } from './host.ts';
import { requestHost } from './request-host.ts';

export const DEFAULT_PRE = 'f';

/** The default host of a page, or of a server's process. All copies of the library there share it. */
export interface TPageHost extends THost {
  /** Closes the mirror that a provider has opened in place of the default one. */
  disconnect?: () => void;
  /** How many copies of the library use it. */
  copies?: number;
}

export const pageDocument = (): Document | undefined => (typeof document === 'undefined' ? undefined : document);

/** What holds the default host, which it may not have yet. */
export const pageScope = (): { [HOST]?: TPageHost } => (pageDocument() ?? globalThis) as object;

function openPage(): TPageHost {
  const host: TPageHost = createHost();
  const page = pageDocument();
  if (page) {
    const owner = page.querySelector(`[${OWNER_ATTRIBUTE}]`)?.getAttribute(OWNER_ATTRIBUTE) || DEFAULT_PRE;
    const mirror = createMirror(host.registry, page, { owner });
    const others = mirrorsOn(page);
    takeServerTags(mirror);
    others.ofPage = mirror;
    others.join?.(mirror);
  }
  return host;
}

let joined: TPageHost | undefined;

export function pageHost(): TPageHost {
  if (!joined) {
    joined = pageScope()[HOST] ??= openPage();
    joined.copies = (joined.copies ?? 0) + 1;
  }
  return joined;
}

/** Ends this copy's use of the default host, until it next asks for it. True if no other copy uses it. */
export function leavePage(): boolean {
  const host = pageHost();
  joined = undefined;
  return !--host.copies!;
}

/**
 * The host for a component. On a server it is never the process's, where one request's styles would reach the next.
 * Styles that are in a file have nothing to lose there.
 */
export function treeHost(provider: object | undefined, isInFile?: boolean): THost {
  if (provider) return hostOf(provider);
  if (pageDocument()) return pageHost();
  if (isDev && process.env.NODE_ENV !== 'production' && !isInFile && !requestHost()) warnOfNoProvider();
  return requestHost() ?? createHost();
}

export const warnOfNoProvider = (): void =>
  warnOnce(
    'A component rendered on a server with no provider, so its CSS will not reach the response. Call createProvider() for each request, pass the result to <StyleProvider provider> (in Angular, add provideEffCSS()), and put its tags in <head>. In Astro, add effcss() from @effcss/vite to vite.plugins instead.',
  );
