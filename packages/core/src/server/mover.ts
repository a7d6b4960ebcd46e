// The inline script that follows tags in the body. Its three texts never vary, so a CSP can also allow them by hash.

/** Finds `a`, the tags ahead of the script, and goes on if they are outside the head `h`. */
const FIND =
  '{let s=document.currentScript,h=document.head,t=s,a=[];' +
  'while((t=t.previousSibling)?.dataset?.effcss)a.unshift(t);' +
  'if(a[0]&&s.parentNode!=h){';

const MOVE =
  't=[...h.children].findLast(e=>e.dataset?.effcss==a[0].dataset.effcss);t?t.after(...a):h.append(...a)}s.remove()}';

/** Takes out of `a` each entry that the head has, and updates it there. An entry is `[id, note, text]`. */
const MERGE =
  'let k=Symbol.for("effcss.claimed"),o=[...h.children].filter(e=>e.dataset?.effcss==a[0].dataset.effcss),m=new Map,' +
  // `r` reads a tag's entries, and `u` writes them. A policy of hashes refuses the new text, so the old is put back.
  'r=e=>{let x=e.textContent.split("\\f");' +
  'return e.dataset.entries.split(" ").map((l,i)=>[l.split(":")[0],l.split(":")[1]||"",x[i]||""])},' +
  'u=(e,l)=>{let x=e.textContent,y=e.sheet;e.textContent=l.map(v=>v[2]).join("\\f");' +
  'if(y&&!e.sheet)e.textContent=x;else return e.dataset.entries=l.map(v=>v[1]?v[0]+":"+v[1]:v[0]).join(" ")};' +
  'for(let e of o)if(e.dataset.entries){let l=r(e);for(let v of l)m.set(v[0],[v,e,l])}' +
  'a=a.filter(n=>{if(n[k])return 1;' +
  'if(!n.dataset.entries)return!(w&&n.type&&o.some(e=>e.type==n.type))||n.remove();' +
  'let c,f=r(n).filter(v=>{let[p,e,l]=m.get(v[0])||[];if(!p)return 1;c=1;' +
  'if(w&&v[1]=="theme"||p[1]==v[1]&&p[2]==v[2])return;' +
  // One render wrote a sheet's classes and the other its attributes: the page needs both.
  'if(p[1]!=v[1]&&/^[ac]m?$/.test(v[1])){if(/^acm?$/.test(p[1]))return;' +
  'if(/^[ac]m?$/.test(p[1]))v[1]="ac"+v[1].slice(1),v[2]=p[2]+v[2]}' +
  // A tag that a provider has taken over is that provider's to change, and a minified one has no borders left.
  'if(e[k]||e.textContent.split("\\f").length!=l.length)return 1;p[1]=v[1];p[2]=v[2];return!u(e,l)});' +
  'if(!f[0])return n.remove();if(c)u(n,f);return 1});' +
  'if(a[0])o[0]?o.pop().after(...a):h.append(...a)}s.remove()}';

/**
 * `append` puts the tags behind their provider's others in the head. With `merge`, an entry that comes again keeps its
 * first place. With `defer`, the page also keeps the theme and the state that it has.
 */
export const moverText = (kind: 'append' | 'merge' | 'defer'): string =>
  FIND + (kind === 'append' ? MOVE : `let w=${kind === 'defer' ? 1 : 0};${MERGE}`);
