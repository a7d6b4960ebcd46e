import { hash } from '../compiler/hash.ts';
import { memoize } from '../compiler/memoize.ts';
import type { TEntry } from '../registry/entry.ts';
import type { SerializedStyles } from './types.ts';

/** A style of ours. It holds nothing of a page or a request, so all of them can share it. */
export interface TStyle extends SerializedStyles {
  /** Its class under the last key that asked. */
  className: string;
  key?: string;
  /** Its rules under that class, once a registry has lacked them. */
  entry?: TEntry;
  /** The stamp of the last scope that took it. */
  stamp?: object;
}

export const isStyle = (value: unknown): value is TStyle =>
  (value as TStyle | undefined)?.className !== undefined && typeof (value as TStyle).styles === 'string';

const LABEL = /(?:^|[\s;{}])label:\s*([-\w]+)\s*(?=[;}]|$)/g;

const styleOfText = /* @__PURE__ */ memoize((styles): TStyle => {
  let name = hash(styles);
  if (styles.includes('label:')) for (const [, label] of styles.matchAll(LABEL)) name += `-${label}`;
  return { name, styles, next: undefined, className: '', key: undefined, entry: undefined, stamp: undefined };
});

/** Names a text by its hash and its labels. `next` is the keyframes that it uses. */
export function toStyle(text: string, next?: SerializedStyles): TStyle {
  const style = styleOfText(text);
  return next ? { ...style, next, stamp: undefined } : style;
}
