import type { Keyframes } from './types.ts';
import { KEYFRAMES_MARK, serialize, type TWriter } from './write.ts';

/** Keyframes that are on no page yet: a style that mentions them, even inside a string, takes them along. */
export function createKeyframes(args: readonly unknown[], find?: TWriter['find']): Keyframes {
  const body = serialize(args, find);
  const name = `animation-${body.name}`;
  const styles = `@keyframes ${name}{${body.styles}}`;
  return { name, styles, anim: 1, toString: () => `${KEYFRAMES_MARK}${name}_${styles}${KEYFRAMES_MARK}` } as Keyframes;
}
