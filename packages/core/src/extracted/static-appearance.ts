// The choice of theme and scheme where every theme is in a CSS file: only the root's attributes change.
import { toScriptJson } from '../compiler/escape.ts';
import { fail } from '../diagnostics/fail.ts';
import { appearanceOf } from '../provider/appearance-of.ts';
import { assertScheme, storageKeyOf, toChoice } from '../provider/choice.ts';
import { createChooser, rootOf } from '../provider/chooser.ts';
import type { TSettings } from '../provider/settings.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TTag } from '../registry/serialize.ts';
import { choiceAttribute } from '../theme/attributes.ts';
import type { TThemes } from '../theme/theme-rules.ts';
import type { TAppearance, TChoice, TScheme } from '../theme/types.ts';
import { build } from './build.ts';

export interface TStaticAppearance {
  appearance(): TAppearance;
  serverAppearance(): TAppearance;
  setTheme(theme?: string): void;
  setScheme(scheme: TScheme): void;
  clear(): void;
}

export function createStaticAppearance(
  { pre, target, persist, inherited }: TSettings,
  themes: TThemes,
  scheme: TScheme | undefined,
  announce: () => void,
): TStaticAppearance {
  let preset: TChoice = { ...(scheme && { scheme }), ...toChoice(inherited) };
  const storageKey = persist ? storageKeyOf(pre, persist) : undefined;
  const chooser = target && createChooser(target, { pre, storageKey, preset, onChange: () => settle() });
  const appearance = appearanceOf(themes, () => [chooser?.get() ?? preset]);
  let announced = appearance();

  const settle = (): void => {
    const now = appearance();
    // With no theme CSS, nothing else would do this. The chooser takes it off with the attribute.
    if (target && now.scheme && !build!.hasThemeFile) rootOf(target).style.colorScheme = now.scheme;
    if (announced !== (announced = now)) announce();
  };
  const choose = (choice: TChoice): void => {
    if (chooser) chooser.set(choice);
    else preset = { ...preset, ...choice };
    settle();
  };
  settle();

  return {
    appearance,
    serverAppearance: appearanceOf(themes, () => [preset]),
    setTheme(theme = '') {
      if (!themes.has(theme)) {
        fail(
          `There is no theme "${theme}". Add it to the "themes" option of @effcss/vite, or use one of ${JSON.stringify([...themes.keys()])}.`,
        );
      }
      choose({ theme });
    },
    setScheme: (value) => choose({ scheme: assertScheme(value) }),
    clear: () => chooser?.clear(),
  };
}

/** A server cannot build its choice into a CSS file, so a script sets it, unless the visitor's own is there. */
export function toChoiceTags(pre: string, choice: TChoice, nonce?: string): TTag[] {
  const parts = (['theme', 'scheme'] as const).filter((part) => choice[part]);
  if (!parts.length) return [];
  const pairs = toScriptJson(parts.map((part) => [choiceAttribute(pre, part), choice[part]]));
  const text = `for(let[n,v]of ${pairs}){let r=document.documentElement;r.hasAttribute(n)||r.setAttribute(n,v)}`;
  return [{ name: 'script', attributes: { [OWNER_ATTRIBUTE]: pre, ...(nonce && { nonce }) }, text }];
}
