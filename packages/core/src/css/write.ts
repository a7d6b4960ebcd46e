// Turns what users pass to `css` into nested CSS text.
import { declare } from '../compiler/declare.ts';
import { MAX_DEPTH } from '../compiler/limits.ts';
import { UNBALANCED_KEY } from '../compiler/nesting.ts';
import { isContained } from '../compiler/scan.ts';
import { isToken } from '../compiler/token.ts';
import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { warnIfUndefinedKey } from './mistakes.ts';
import { stripComments } from './strip-comments.ts';
import { isStyle, toStyle, type TStyle } from './style.ts';
import { fillTemplate, templateOf, withoutSemicolon } from './template.ts';
import type { Keyframes, SerializedStyles } from './types.ts';

export interface TWriter {
  /** Finds the style behind a class name. */
  find?: (className: string) => SerializedStyles | undefined;
  /** What functions are called with. Without it they are an error. */
  props?: unknown;
  /** When set, functions are counted here, and not called. */
  skipped?: number;
  /** The keyframes met so far. */
  next?: SerializedStyles;
}

/** How keyframes look once they are part of a string. */
export const KEYFRAMES_MARK = '_EMO_';

function addKeyframes(writer: TWriter, { name, styles }: SerializedStyles): string {
  writer.next = { name, styles, next: writer.next };
  return name;
}

function takeKeyframes(writer: TWriter, text: string): string {
  if (!text.includes(KEYFRAMES_MARK)) return text;
  return text.replace(
    /_EMO_(animation-[-\w]{1,200}?)_(@keyframes \1\{((?:(?!_EMO_)[^])*)\})_EMO_/g,
    (all, name, styles, body) =>
      // The text may come from a user, so it counts only as the one rule that it claims to be.
      isContained(body, '') ? addKeyframes(writer, { name, styles }) : all,
  );
}

/** True for what can follow a property's name, as opposed to a style or the class of one. */
const isValue = (writer: TWriter, value: unknown): boolean =>
  !value || (typeof value === 'object' ? isToken(value) : !writer.find?.(value as string));

function writeEntry(writer: TWriter, key: string, value: unknown, depth: number): string {
  if (value == null || value === false) return '';
  if (isDev && process.env.NODE_ENV !== 'production') warnIfUndefinedKey(key);
  const isNested = !isValue(writer, value);
  if (
    Array.isArray(value) &&
    (key === '@font-face' || value.every((item) => typeof item !== 'function' && isValue(writer, item)))
  ) {
    return value.map((item) => writeEntry(writer, key, item, depth)).join('');
  }
  if (isNested && ((value as Keyframes).anim || /^animation(-?name)?$/i.test(key))) {
    return declare(key, withoutSemicolon(write(writer, value, true, depth)));
  }
  if (!isNested) {
    if (key === 'label') return `label:${String(value).replace(/[^-\w]/g, '_')};`;
    if (typeof value === 'string') value = withoutSemicolon(takeKeyframes(writer, value));
    if (key[0] !== '@') return declare(key, value);
  }
  const prelude = isNested || value === true ? key : `${key} ${value}`;
  if (!isContained(prelude, ';{')) fail(`At ${prelude}: ${UNBALANCED_KEY}.`);
  return isNested ? `${key}{${write(writer, value, false, depth)}}` : `${prelude};`;
}

/** The text of one interpolation. With `isInline` it is part of a value or a selector. */
export function write(writer: TWriter, value: unknown, isInline?: boolean, depth = 0): string {
  if (value == null || typeof value === 'boolean') return '';
  if (typeof value === 'string') {
    const style = isInline ? undefined : writer.find?.(value);
    if (style) return write(writer, style);
    const text = takeKeyframes(writer, value);
    return isInline ? text : stripComments(text);
  }
  if (typeof value === 'number' || isToken(value) || (value as { __emotion_styles?: unknown }).__emotion_styles) {
    return `${value}`;
  }
  if (++depth > MAX_DEPTH) fail('A style nests too deep. Flatten it, or remove the cycle.');
  if (typeof value === 'function') {
    if (writer.skipped !== undefined) {
      writer.skipped++;
      return '';
    }
    if (!writer.props) fail('A function works only in styled() and the css prop. Call it first.');
    return write(writer, value(writer.props), isInline, depth);
  }

  const style = value as SerializedStyles & { anim?: number };
  if (typeof style.styles === 'string') {
    if (style.anim) return addKeyframes(writer, style);
    for (let used = style.next; used; used = used.next) addKeyframes(writer, used);
    return (isStyle(style) ? style.styles : stripComments(style.styles)) + (isInline ? '' : ';');
  }

  let text = '';
  if (Array.isArray(value)) for (const item of value) text += `${write(writer, item, isInline, depth)};`;
  else for (const key in value) text += writeEntry(writer, key, (value as Record<string, unknown>)[key], depth);
  return text;
}

/** The style for the arguments of a `css` call. */
export function serialize(args: readonly unknown[], find?: TWriter['find'], props?: unknown): TStyle {
  const first = args[0];
  if (args.length === 1 && isStyle(first)) return first;
  const writer: TWriter = { find, props, next: undefined };
  const template = templateOf(first);
  const text = template
    ? fillTemplate(
        template,
        args.slice(1).map((value, index) => write(writer, value, template.inline[index])),
      )
    : write(writer, args.length === 1 ? first : args);
  return toStyle(text, writer.next);
}
