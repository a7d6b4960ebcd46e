// Runs at build time: from shared values to their rules, and to what is left of them in the bundle.
import type { TBuild } from '../host/build.ts';
import { unread } from '../host/shared-values.ts';
import { schemedIn } from '../theme/switching-rules.ts';
import { pairsOf } from '../theme/variables.ts';
import type { TValueData } from '../values/table.ts';
import { tokenRules } from '../values/token-value.ts';
import { valuesIn } from '../values/travel.ts';
import type { TExtractedCall } from './call.ts';

export interface TExtractedValue {
  id: string;
  rules: string[];
  /** A statement that must run wherever the value is used. */
  call?: TExtractedCall;
}

function extractValue(data: TValueData, pre: string): TExtractedValue {
  const { id, rules = [], themes } = data;
  if (!themes) return { id, rules: [...rules] };
  const names = themes.slice(1).map(([name]) => name);
  const canSwitch = names.length || schemedIn([['', pairsOf(themes[0]![1])]]).size;
  return {
    id,
    rules: tokenRules(data, { pre, preset: {}, names: [] }),
    ...(canSwitch && { call: { name: 'declareTokens', args: [pre, ...names] } }),
  };
}

/** The shared values that `text` mentions, and those that they do. */
export const extractValues = (text: string, { pre }: TBuild): TExtractedValue[] =>
  valuesIn(text).map((data) => extractValue(data, pre));

/** What takes the place of a variable, an animation or a font. Only a variable is more than its text. */
export function extractText(value: unknown): TExtractedCall | string {
  const [text, name] = unread(() => [String(value), (value as { name?: string }).name] as const);
  return name ? { name: 'extractedVariable', args: [text, name] } : text;
}
