// The at-rules that define something under a scoped name.
import { isRules } from '../compiler/token.ts';
import type { TToken } from '../compiler/types.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import type { TAnimationOptions, TPropertyOptions } from './at-types.ts';
import { createToken } from './create-token.ts';
import { withUnit } from './expression.ts';
import { scopedName } from './run.ts';
import { readVariable } from './theme.ts';
import { joinWith } from './units.ts';
import type { TOperand } from './value-types.ts';

export function keyframes(frames: object): TToken {
  const name = scopedName();
  const animate = (options?: TAnimationOptions): object => {
    if (!options) return { animationName: name };
    // The duration is always there, since the first time in the shorthand is read as that.
    const { dur = 0, tf, del, ic, dir, fm, ps } = options;
    return { animation: joinWith(' ')(withUnit(dur, 'ms'), tf, del ? withUnit(del, 'ms') : '', ic, dir, fm, ps, name) };
  };
  const body = Object.entries(frames).map(([offset, rules]) => [offset.replace(/^[\d.]+$/, '$&%'), rules]);
  return createToken(name, Object.assign(animate, { [`@keyframes ${name}`]: Object.fromEntries(body) as object }));
}

export function property(given: TPropertyOptions | TOperand = {}): TToken {
  const options = (isRules(given) ? given : { ini: given, def: given, inh: false }) as TPropertyOptions;
  const { syn = '*', inh = true, ini, def } = options;
  const name = `--${scopedName()}`;
  const syntax = /^["']/.test(syn) ? syn : `"${syn}"`;
  if (isDev && process.env.NODE_ENV !== 'production' && ini === undefined && !syntax.includes('*')) {
    warnOnce(`Browsers ignore a property of the syntax ${syntax} that has no initial value. Give it "ini".`);
  }
  const declare = (value: unknown): object => ({ [name]: value });
  return createToken(
    readVariable(name, def),
    Object.assign(declare, { [`@property ${name}`]: { syntax, inherits: inh, initialValue: ini } }),
    (key) => (key === 'fallback' ? (fallback?: TOperand) => readVariable(name, fallback) : undefined),
  );
}
