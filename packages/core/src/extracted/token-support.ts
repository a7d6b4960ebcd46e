// Makes tokens whose rules are in a CSS file follow a provider's themes, as those of the engine do.
import { stateOf } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { fixedSettingsOf } from '../host/settings.ts';
import type { TTag } from '../registry/serialize.ts';
import { declaredTokens, noteTokens, type TBuiltTokens } from '../theme/built-tokens.ts';
import { applyChoice } from '../theme/choice.ts';
import { addChoice, rootOf, type TChooser } from '../theme/chooser.ts';
import { themingsOn } from '../theme/on-root.ts';
import { namesOf, type TTheming } from '../theme/theming.ts';
import type { TChoice } from '../theme/types.ts';
import { addAliases, aliasTags, copyToAliases } from './alias-prefixes.ts';
import { PARTS, presetTags } from './preset-script.ts';

const allTokens = (): TBuiltTokens[] => Object.values(declaredTokens().all);

const themes = (): string[] => allTokens().flatMap(([, ...names]) => names);

/** The engine builds a preset into its rules. A file can only see it in attributes. */
function showPreset(theming: TTheming, chooser: TChooser): void {
  const { host, preset } = theming;
  if (!preset.theme && !preset.scheme && !host.features.shownPreset) return;
  const shown = stateOf<TChoice>(host, 'shownPreset', () => ({}));
  // A stream may bring another preset, which takes the place of the last one and not of the visitor's choice.
  const parts = PARTS.filter((part) => part in preset && [undefined, shown[part]].includes(chooser.chosen[part]));
  const news = parts.filter((part) => chooser.chosen[part] === undefined || preset[part] !== shown[part]);
  host.features.shownPreset = preset;
  addChoice(chooser, Object.fromEntries(news.map((part) => [part, preset[part]])));
  // The saved theme may be gone, or be declared later.
  if (preset.theme && !namesOf(theming).includes(chooser.chosen.theme!)) {
    applyChoice(rootOf(fixedSettingsOf(host).target!), chooser.pre, { ...chooser.chosen, theme: preset.theme });
  }
}

function follow(theming: TTheming): boolean {
  const { chooser, preset } = theming;
  if (!allTokens().length) return false;
  if (chooser) {
    showPreset(theming, chooser);
    copyToAliases(theming);
  }
  // The rules of a preset theme must give way to every other, also to those that only tokens declare.
  const missing = preset.theme ? themes().filter((name) => !theming.themes.has(name)) : [];
  for (const name of missing) theming.themes.set(name, {});
  return missing.length > 0;
}

function tagsOf(theming: TTheming): TTag[] {
  if (!allTokens().length) return [];
  return [...(theming.output.presetTags ? [] : presetTags(theming)), ...aliasTags(theming)];
}

let isAnnouncing = false;

/** A module may run during a render, which must not hear of a change. So this waits, and speaks once for many. */
function announce(): void {
  const page = pageDocument();
  if (!page || isAnnouncing) return;
  isAnnouncing = true;
  void Promise.resolve().then(() => {
    isAnnouncing = false;
    for (const settle of themingsOn(page).values()) settle();
  });
}

export function supportTokens(): void {
  declaredTokens().support ??= { themes, addAliases, follow, tagsOf, announce };
}

/** Runs in each module that uses extracted tokens which differ by theme or scheme. */
export function declareTokens(...tokens: TBuiltTokens): void {
  supportTokens();
  noteTokens(...tokens);
}
