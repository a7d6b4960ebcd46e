// A kit's tokens react to the attributes of the prefix that it was built with. Those are kept equal to the app's.
import { toScriptJson } from '../compiler/escape.ts';
import { fixedSettingsOf } from '../host/settings.ts';
import { documentOf, type TTarget } from '../registry/options.ts';
import type { TTag } from '../registry/serialize.ts';
import { attributeOf } from '../resolver/naming.ts';
import { choiceAttribute, themeKey } from '../theme/attributes.ts';
import { declaredTokens } from '../theme/built-tokens.ts';
import { rootOf } from '../theme/chooser.ts';
import { themingsOn } from '../theme/on-root.ts';
import type { TTheming } from '../theme/theming.ts';
import { PARTS, scriptTag } from './preset-script.ts';

/** A prefix that has a provider of its own on the page is that provider's. */
function aliasesOf(own: string, target: TTarget | undefined): string[] {
  const aliases = new Set(Object.values(declaredTokens().all).map(([pre]) => pre));
  aliases.delete(own);
  for (const { host } of target ? themingsOn(target.getRootNode()).keys() : [])
    aliases.delete(fixedSettingsOf(host).pre);
  return [...aliases];
}

export function addAliases(theming: TTheming, attributes: Record<string, string>): void {
  const { pre, mode, target } = fixedSettingsOf(theming.host);
  const words = attributes[attributeOf(themeKey(pre), mode)];
  if (!words) return;
  for (const key of aliasesOf(pre, target).map(themeKey)) {
    if (mode === 'a') attributes[attributeOf(key, mode)] = words;
    else for (const word of words.split(' ')) attributes['class'] += ` ${word.replace(themeKey(pre), key)}`;
  }
}

/** Each attribute of an alias, with the one that it follows. */
const pairsOf = (pre: string, aliases: readonly string[]): [alias: string, own: string][] =>
  aliases.flatMap((alias) =>
    PARTS.map((part): [string, string] => [choiceAttribute(alias, part), choiceAttribute(pre, part)]),
  );

/** For the first paint. It also waits for an appearance script that comes later, for as long as the page is parsed. */
export function aliasTags({ host }: TTheming): TTag[] {
  const { pre, target } = fixedSettingsOf(host);
  const pairs = pairsOf(pre, aliasesOf(pre, target));
  if (!pairs.length) return [];
  const text =
    `{let r=document.documentElement,f=()=>{for(let[a,n]of ${toScriptJson(pairs)}){` +
    'let v=r.getAttribute(n);v==null||v==r.getAttribute(a)||r.setAttribute(a,v)}},o=new MutationObserver(f);' +
    'f();if(document.readyState=="loading")o.observe(r,{attributes:true}),' +
    'document.addEventListener("readystatechange",()=>o.disconnect())}';
  return [scriptTag(host, text)];
}

const copiers = /* @__PURE__ */ new WeakMap<TTheming, () => void>();

/** The copier also runs when a framework or a router has changed the root, and for a last time once the theming is closed. */
function createCopier(theming: TTheming): () => void {
  const { pre, target } = fixedSettingsOf(theming.host);
  const page = documentOf(target!);
  const observer = page.defaultView && new page.defaultView.MutationObserver(() => copy());

  const copy = (): void => {
    const root = rootOf(target!);
    if (!root) return;
    // Two providers would undo each other's copies, so only the first of a page makes them.
    const themings = themingsOn(target!.getRootNode());
    const [first = theming] = themings.keys();
    const pairs = first === theming ? pairsOf(pre, aliasesOf(pre, target)) : [];
    for (const [alias, own] of pairs) {
      const value = root.getAttribute(own);
      if (value === null) root.removeAttribute(alias);
      else if (value !== root.getAttribute(alias)) root.setAttribute(alias, value);
    }
    observer?.disconnect();
    if (!pairs.length || !themings.has(theming)) return;
    observer?.observe(root, { attributeFilter: pairs.flat() });
    observer?.observe(page, { childList: true });
  };
  return copy;
}

/** For a theming in a browser. */
export function copyToAliases(theming: TTheming): void {
  if (!copiers.has(theming)) copiers.set(theming, createCopier(theming));
  copiers.get(theming)!();
}
