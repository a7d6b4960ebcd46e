import type { TToken } from '../compiler/types.ts';
import { CHROMAS, HUES, LIGHTNESSES } from '../theme/defaults.ts';
import { createToken, recordOf } from './create-token.ts';
import { variable } from './theme.ts';
import type { TOperand } from './value-types.ts';

const SCALES: Record<string, readonly string[]> = {
  lightness: LIGHTNESSES,
  chroma: CHROMAS,
  hue: HUES,
  mode: ['bg', 'fg'],
};

export function createPalette(chosen: Record<string, TOperand> = {}): TToken {
  const { lightness = 'l', chroma = 'base', hue = 'pri', mode = 'bg', alpha = 1 } = chosen;
  const choose = (part: string) => (step: TOperand) => createPalette({ ...chosen, [part]: step });
  const channels = [`lightness-${mode}-${lightness}`, `chroma-${mode}-${chroma}`, `hue-${hue}`];
  return createToken(`oklch(${channels.map((path) => variable(path)).join(' ')} / ${alpha})`, {}, (key) => {
    if (key === 'alpha') return choose(key);
    for (const part in SCALES) if (SCALES[part]!.includes(key)) return choose(part)(key);
    return SCALES[key] && recordOf(SCALES[key], choose(key));
  });
}
