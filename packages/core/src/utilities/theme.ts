import { KEY_MARK, PRE_MARK } from '../compiler/markers.ts';
import type { TToken } from '../compiler/types.ts';
import { ROOTS } from '../theme/defaults.ts';
import { suffixOf } from '../theme/variable-name.ts';
import { createToken, recordOf } from './create-token.ts';
import { term } from './expression.ts';
import type { TBezier } from './theme-types.ts';
import type { TOperand } from './value-types.ts';

/** The units of the first roots, in the order of `ROOTS`. */
const ROOT_UNITS = ['px', 'px', 'px', 'ms', 'deg'];

export const readVariable = (name: string, fallback?: TOperand): string =>
  `var(${name}${fallback == null ? '' : `,${fallback}`})`;

export const variable = (path: string, fallback?: TOperand): string =>
  readVariable(`--${PRE_MARK}${suffixOf(path)}`, fallback);

const tuning = (path: string, fallback?: TOperand): string => readVariable(`--${KEY_MARK}${suffixOf(path)}`, fallback);

function rootToken(root: string, unit?: string, index = 0): TToken {
  const value = index ? variable(`${root}-${index}`, variable(root)) : variable(root);
  const scale = (factor?: TOperand): string =>
    unit ? `calc(${value} * ${factor === undefined ? '' : `${term(factor)} * `}1${unit})` : value;
  return createToken(scale(), scale, (key) => (/^\d+$/.test(key) ? rootToken(root, unit, +key) : undefined));
}

export const createTheme = (): Record<string, unknown> => ({
  ...recordOf(ROOTS, (root, index) => rootToken(root, ROOT_UNITS[index])),
  variable,
  tuning,
});

export function easing(bezier?: TBezier): string {
  if (!bezier) return variable('easing');
  const { x1 = 0, y1 = 0, x2 = 1, y2 = 1 } = bezier;
  return `cubic-bezier(${[x1, y1, x2, y2].join()})`;
}
