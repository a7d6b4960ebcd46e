import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TTag } from '../registry/serialize.ts';
import { appearanceScript } from './appearance-script.ts';

// The text never varies, so a CSP can also allow it by its hash.
const MOVER =
  '{let s=document.currentScript,h=document.head,t=s,a=[];' +
  'while((t=t.previousSibling)?.dataset?.effcss)a.unshift(t);' +
  'if(a[0]&&s.parentNode!=h){' +
  't=[...h.children].findLast(e=>e.dataset?.effcss==a[0].dataset.effcss);t?t.after(...a):h.append(...a)}' +
  's.remove()}';

/**
 * Gives the tags that a response does not have yet. The first are led by the appearance script, if `persist` is on.
 * Tags for the body end with a script that moves them to `<head>` and removes itself before the next element is
 * parsed, so selectors and hydration see only the page's own content.
 */
export type TFlusher = (place: 'head' | 'body') => TTag[];

/** `nonce` is for frameworks that choose theirs after the provider was made. */
export function createFlusher(provider: IStyleProvider, nonce = internalsOf(provider).options.nonce): TFlusher {
  const { tags, options } = internalsOf(provider);
  const { pre } = provider;
  let { persist } = options;

  return (place) => {
    const news = tags.flush();
    if (persist) {
      const text = appearanceScript({ pre, persist, tag: false });
      news.unshift({ name: 'script', attributes: { [OWNER_ATTRIBUTE]: pre }, text });
      persist = false;
    }
    if (news.length && place === 'body') news.push({ name: 'script', attributes: {}, text: MOVER });
    return nonce ? news.map((tag) => ({ ...tag, attributes: { ...tag.attributes, nonce } })) : news;
  };
}
