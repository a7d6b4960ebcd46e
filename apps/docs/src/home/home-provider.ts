import { createProvider, type IStyleProvider } from '@effcss/core';
import { themes } from '../samples/home/themes.ts';

/** The card's provider: at build time with no target, and then in the card's shadow root. */
export function homeProvider(target?: ShadowRoot): IStyleProvider {
  const provider = createProvider({ target });
  for (const [name, values] of Object.entries(themes)) provider.theme.add(values, name);
  return provider;
}
