// Themes that are all in a CSS file: only the root's attributes change.
import { stateOf, type THost } from '../host/host.ts';
import { settingsOf } from '../host/settings.ts';
import { rootOf } from '../theme/chooser.ts';
import { createTheming, type TTheming } from '../theme/theming.ts';
import { presetTags } from './preset-script.ts';
import { supportTokens } from './token-support.ts';

function render({ host, appearance: { scheme } }: TTheming): boolean {
  const { target, build } = settingsOf(host);
  // With no theme CSS, nothing else would do this. The chooser takes it off with the attribute.
  if (target && scheme && !build?.hasThemeFile) rootOf(target).style.colorScheme = scheme;
  return false;
}

function openTheming(host: THost): TTheming {
  supportTokens();
  return createTheming(host, { render, presetTags, advice: 'Add it to the "themes" option of the EffCSS plugin' });
}

export const fixedThemingOf = (host: THost): TTheming => stateOf(host, 'theming', openTheming);
