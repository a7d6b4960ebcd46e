// A stream may send a part after entries that must follow it. This script then moves it to its place.
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from './format.ts';
import type { TTag } from './serialize.ts';

// The text never varies, so a CSP can also allow it by its hash.
const SORTER =
  '{let s=document.currentScript,k=Symbol.for("effcss.claimed"),g=new Map,' +
  'T=[...s.getRootNode().querySelectorAll(`style[data-effcss="${s.dataset.effcss}"][data-entries]`)],' +
  // Tags that a host has taken over are that host's to change.
  'h=T.find(t=>t[k]?.call);s.remove();if(h)h[k]();else T.map(t=>{' +
  // An entry is `[id, label, text, its tag's entries]`. `g` has each whole with its parts, in order.
  'let x=t.textContent.split("\\f"),l=t.dataset.entries.split(" "),e=[];' +
  'if(x.length==l.length)l.map((n,i)=>{' +
  'let d=n.split(":")[0],r=d.split(".")[0],a=g.get(r)||[],j=a.findLastIndex(v=>v[0]<=d),p=a[j],' +
  'o=p&&d!=r?p[3]:e,v=[d,n,x[i],o],z=+(p?.[0]==d);' +
  'if(!z||d!=r)g.set(r,a),a.splice(j+1-z,z,v);' +
  'let m=p&&d!=r?o.lastIndexOf(p)+1-z:e.length;if(o!=e||m<e.length)o.c=e.c=1;o.splice(m,d!=r&&z,v)});return e})' +
  '.map((e,i)=>{let t=T[i];if(e.c)e[0]?(t.dataset.entries=e.map(v=>v[1]).join(" "),' +
  't.textContent=e.map(v=>v[2]).join("\\f")):t.remove()})}';

/** The script to send after `tags`, if they have parts. */
export function sorterFor(tags: readonly TTag[], owner: string, nonce?: string): TTag[] {
  if (!tags.some(({ attributes }) => attributes[ENTRIES_ATTRIBUTE]?.includes('.'))) return [];
  return [{ name: 'script', attributes: { [OWNER_ATTRIBUTE]: owner, ...(nonce && { nonce }) }, text: SORTER }];
}
