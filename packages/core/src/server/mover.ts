import type { TTag } from '../registry/serialize.ts';

// The text never varies, so a CSP can also allow it by its hash.
const MOVER =
  '{let s=document.currentScript,h=document.head,t=s,a=[];' +
  'while((t=t.previousSibling)?.dataset?.effcss)a.unshift(t);' +
  'if(a[0]&&s.parentNode!=h){' +
  't=[...h.children].findLast(e=>e.dataset?.effcss==a[0].dataset.effcss);t?t.after(...a):h.append(...a)}' +
  's.remove()}';

/**
 * Tags for the middle of a streamed body. A script after them moves them behind their provider's tags in `<head>` and
 * removes itself, before the next element is parsed. So selectors and hydration see only the page's own content.
 */
export const withMover = (tags: TTag[], nonce?: string): TTag[] =>
  tags.length ? [...tags, { name: 'script', attributes: nonce ? { nonce } : {}, text: MOVER }] : tags;
