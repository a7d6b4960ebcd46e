// A server cannot build its choice of theme into a CSS file, so a script sets the attributes that the file reacts to.
import { toScriptJson } from '../compiler/escape.ts';
import { stateOf, type THost } from '../host/host.ts';
import { fixedSettingsOf } from '../host/settings.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TTag } from '../registry/serialize.ts';
import { choiceAttribute, SYSTEM } from '../theme/attributes.ts';
import type { TTheming } from '../theme/theming.ts';

export const PARTS = ['theme', 'scheme'] as const;

export function scriptTag(host: THost, text: string): TTag {
  const { nonce } = host.options;
  return {
    name: 'script',
    attributes: { [OWNER_ATTRIBUTE]: fixedSettingsOf(host).pre, ...(nonce && { nonce }) },
    text,
  };
}

/** The visitor's own choice stays. What an earlier script of the stream has set does not, so each notes that on the root. */
export function presetTags({ host, appearance }: TTheming): TTag[] {
  const { pre } = fixedSettingsOf(host);
  const parts = stateOf(host, 'presetParts', () => new Set<(typeof PARTS)[number]>());
  for (const part of PARTS) if (appearance[part]) parts.add(part);
  if (!parts.size) return [];
  const pairs = toScriptJson(Array.from(parts, (part) => [choiceAttribute(pre, part), appearance[part] ?? SYSTEM]));
  const text = `for(let[n,v]of ${pairs}){let r=document.documentElement,o=r.getAttribute(n);if(o==null||o==r[n])r.setAttribute(n,r[n]=v)}`;
  return [scriptTag(host, text)];
}
