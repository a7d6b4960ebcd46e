import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { defineNamed } from './named-rules.ts';
import type { TFrames, TValueOptions } from './types.ts';

/**
 * The scoped name of some keyframes. They reach the pages that use the name.
 * @example
 * const pulse = animation({ to: { opacity: 0.5 } });
 * const dot = recipe({ base: { animation: `${pulse} 1s infinite` } });
 */
export function animation(frames: TFrames, { name }: TValueOptions = {}): string {
  if (!isRules(frames) || !Object.values(frames).every(isRules)) {
    fail('animation() takes an object of frames, such as { to: { opacity: 0 } }.');
  }
  const body = Object.entries(frames).map(([offset, rules]) => [offset.replace(/^[\d.]+$/, '$&%'), rules]);
  return defineNamed(name, (scoped) => ({ [`@keyframes ${scoped}`]: Object.fromEntries(body) as object }));
}
