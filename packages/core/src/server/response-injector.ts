import { hostOf } from '../host/host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { createFlusher } from './flusher.ts';
import { createInjector, type TInjector } from './injector.ts';
import { charsetIn } from './page-encoding.ts';
import { nonceUnder, policiesIn } from './policy-nonce.ts';

export type THeaderReader = (name: string) => string | undefined | null;

/** These describe the body as it was. */
export const STALE_HEADERS = [
  'content-length',
  'etag',
  'accept-ranges',
  'content-digest',
  'repr-digest',
  'digest',
  'content-md5',
];

/** No body, or only a part of one. */
const NOT_A_PAGE = [204, 205, 206, 304];

/** False for a response that must stay as it is. */
export function isPage(status: number, header: THeaderReader): boolean {
  const isHtml = /^text\/html\s*(;|,|$)/i.test(header('content-type') ?? '');
  const isEncoded = !/^(identity)?$/i.test(header('content-encoding') ?? '');
  return isHtml && !isEncoded && !NOT_A_PAGE.includes(status) && !header('content-range');
}

/** The injector for a response, with its encoding and its nonce. There is none for one that must stay as it is. */
export function injectorFor(provider: IStyleProvider, status: number, header: THeaderReader): TInjector | undefined {
  const { nonce } = hostOf(provider).options;
  if (!isPage(status, header)) return undefined;
  const policies = policiesIn(header);
  return createInjector(
    createFlusher(provider, (name) => nonce ?? nonceUnder(policies, name)),
    charsetIn(header('content-type')!),
  );
}
