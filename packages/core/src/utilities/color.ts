import { isRules } from '../compiler/token.ts';
import type { TToken } from '../compiler/types.ts';
import type { TChannels } from './color-types.ts';
import { createToken } from './create-token.ts';
import { term } from './expression.ts';
import { variable } from './theme.ts';
import type { TOperand } from './value-types.ts';

function oklch(given: TChannels | TOperand = {}): string {
  if (!isRules(given)) return `oklch(${given as string})`;
  const { from, l = 'l', c = 'c', h = 'h', a = from ? 'alpha' : 1 } = given as TChannels;
  return `oklch(from ${from ?? 'currentColor'} ${l} ${c} ${h} / ${a})`;
}

/** `change` is the channel's keyword and an operator; its first letter is the channel's option. */
const shift =
  (change: string, usual: number) =>
  (from: TOperand, amount: TOperand = usual): string => {
    // An amount may bring its own operator, as in `' + 20'` and `'* 2'`.
    const text = `${amount}`.replace(/^\s*(?=[-+]\s)/, '0 ');
    const result = /^\s*[*/]/.test(text) ? `${change.split(' ')[0]} ${text}` : `${change} ${term(text)}`;
    return oklch({ from, [change[0]!]: `calc(${result})` });
  };

function themeColor(root: string): TToken {
  const from = variable(root);
  return createToken(from, (channels?: TChannels) => (channels ? oklch({ ...channels, from }) : from));
}

export const createColor = (): object => ({
  oklch,
  lighten: shift('l +', 0.1),
  darken: shift('l -', 0.1),
  saturate: shift('c +', 0.04),
  desaturate: shift('c -', 0.04),
  fadein: shift('alpha +', 0.1),
  fadeout: shift('alpha -', 0.1),
  spin: shift('h +', 30),
  complement: shift('h +', 180),
  grayscale: shift('c - c *', 1),
  root: themeColor('color'),
  contrast: themeColor('contrast'),
  neutral: themeColor('neutral'),
});
