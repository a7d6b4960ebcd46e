// Themes that are all in a CSS file: only the root's attributes change.
import { toScriptJson } from '../compiler/escape.ts';
import { stateOf, type THost } from '../host/host.ts';
import { settingsOf } from '../host/settings.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TTag } from '../registry/serialize.ts';
import { choiceAttribute } from '../theme/attributes.ts';
import { rootOf } from '../theme/chooser.ts';
import { createTheming, type TTheming } from '../theme/theming.ts';

function render({ host, appearance: { scheme } }: TTheming): boolean {
  const { target, build } = settingsOf(host);
  // With no theme CSS, nothing else would do this. The chooser takes it off with the attribute.
  if (target && scheme && !build?.hasThemeFile) rootOf(target).style.colorScheme = scheme;
  return false;
}

/** A server cannot build its choice into a CSS file, so a script sets it, unless the visitor's own is there. */
function presetTags({ host, appearance }: TTheming): TTag[] {
  const { pre } = settingsOf(host);
  const { nonce } = host.options;
  const parts = (['theme', 'scheme'] as const).filter((part) => appearance[part]);
  if (!parts.length) return [];
  const pairs = toScriptJson(parts.map((part) => [choiceAttribute(pre, part), appearance[part]]));
  const text = `for(let[n,v]of ${pairs}){let r=document.documentElement;r.hasAttribute(n)||r.setAttribute(n,v)}`;
  return [{ name: 'script', attributes: { [OWNER_ATTRIBUTE]: pre, ...(nonce && { nonce }) }, text }];
}

const openTheming = (host: THost): TTheming =>
  createTheming(host, { render, presetTags, advice: 'Add it to the "themes" option of @effcss/vite' });

export const fixedThemingOf = (host: THost): TTheming => stateOf(host, 'theming', openTheming);
