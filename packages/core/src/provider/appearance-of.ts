import type { TThemes } from '../theme/theme-rules.ts';
import type { TAppearance, TChoice, TScheme } from '../theme/types.ts';

/** Reads what `choices` come to, the last one winning. It gives the same object until that changes. */
export function appearanceOf(themes: TThemes, choices: () => (TChoice | undefined)[]): () => TAppearance {
  let last: TAppearance | undefined;
  return () => {
    let theme = '';
    let scheme: TScheme = null;
    for (const choice of choices()) {
      if (themes.has(choice?.theme as string)) theme = choice!.theme!;
      if (choice?.scheme !== undefined) scheme = choice.scheme;
    }
    return last?.theme === theme && last.scheme === scheme ? last : (last = { theme, scheme });
  };
}
