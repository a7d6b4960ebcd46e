import { toScriptJson } from '../compiler/escape.ts';
import { SAVED_CHOICE_VERSION, storageKeyOf } from '../theme/choice.ts';
import { assertKey } from '../resolver/naming.ts';
import { toHtml } from '../registry/serialize.ts';
import { DEFAULT_PRE } from '../host/page-host.ts';
import { choiceAttribute, SYSTEM } from '../theme/attributes.ts';

export interface TAppearanceScriptOptions {
  /** The Content Security Policy nonce for the tag. */
  nonce?: string;
  /**
   * The provider's prefix.
   * @default 'f'
   */
  pre?: string;
  /**
   * The provider's `persist` option, if that names a storage key.
   * @default true
   */
  persist?: boolean | string;
  /**
   * `false` gives the code alone, for a framework that writes the `<script>` itself.
   * @default true
   */
  tag?: boolean;
}

/**
 * An inline script for `<head>` that applies the theme and scheme saved by `persist` before the first paint.
 * @example `<head>${appearanceScript({ nonce })}${provider}</head>`
 */
export function appearanceScript({
  nonce,
  pre = DEFAULT_PRE,
  persist,
  tag = true,
}: TAppearanceScriptOptions = {}): string {
  const key = toScriptJson(storageKeyOf(assertKey(pre, 'prefix'), persist || true));
  const set = (part: 'theme' | 'scheme', value: string): string =>
    `r.setAttribute("${choiceAttribute(pre, part)}",${value})`;
  const text =
    `try{let r=document.documentElement,{v,theme:t,scheme:s}=JSON.parse(localStorage.getItem(${key}));` +
    `if(v===${SAVED_CHOICE_VERSION}){` +
    `if(typeof t=="string")${set('theme', 't')};` +
    `if(s===null)${set('scheme', `"${SYSTEM}"`)};` +
    `if(s==="light"||s==="dark")${set('scheme', 'r.style.colorScheme=s')}` +
    `}}catch{}`;
  return tag ? toHtml([{ name: 'script', attributes: nonce ? { nonce } : {}, text }]) : text;
}
