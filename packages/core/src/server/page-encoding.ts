import type { TTag } from '../registry/serialize.ts';
import { attributeIn } from './attribute-in.ts';

/**
 * Turns a page's bytes into a string with one character for each code unit, and back. Markup is ASCII, so it can be
 * found there without decoding the text, and every byte survives, valid or not.
 */
export interface TCodeUnits {
  read(bytes: Uint8Array): string;
  write(units: string): Uint8Array;
  /** The bytes that were read but make no whole unit. */
  rest(): Uint8Array;
}

const BYTE_ORDER_MARKS: [charset: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const UTF_16 = /^(utf-16(le|be)?|ucs-2|unicode(feff|fffe)?|csunicode|iso-10646-ucs-2)$/;
/** How many arguments a call can safely take. */
const SLICE = 8192;
const ESCAPE = 0x1b;

export const isUtf8 = (charset = ''): boolean => /^(utf-?8|unicode-1-1-utf-8)$/.test(charset);

export const charsetIn = (contentType?: string | null): string | undefined =>
  /charset\s*=\s*["']?([-\w:.]+)/i.exec(contentType ?? '')?.[1]!.toLowerCase();

export const charsetInMeta = (attributes: string): string | undefined =>
  attributeIn(attributes, 'charset')?.trim() ??
  (attributeIn(attributes, 'http-equiv') === 'content-type'
    ? charsetIn(attributeIn(attributes, 'content'))
    : undefined);

/** The byte-order mark that `start` has, or that it may yet prove to have. */
export const markOf = (start: Uint8Array): [charset: string, mark: number[]] | undefined =>
  BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => byte === (start[index] ?? byte)));

export function joinBytes(...parts: Uint8Array[]): Uint8Array {
  const filled = parts.filter((part) => part.length);
  if (filled.length === 1) return filled[0]!;
  const joined = new Uint8Array(filled.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of filled) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function toUnits(codes: Uint8Array | Uint16Array): string {
  let units = '';
  for (let start = 0; start < codes.length; start += SLICE) {
    units += Reflect.apply(String.fromCharCode, undefined, codes.subarray(start, start + SLICE)) as string;
  }
  return units;
}

function singleBytes(charset: string | undefined): TCodeUnits {
  let start = '';
  let isShifted = false;
  let previous = 0;
  // ISO-2022-JP spells Japanese with the bytes of ASCII. A ninth bit, which `write` drops, keeps those from the scanner.
  const hideShifted = (byte: number): number => {
    if (previous === ESCAPE) isShifted = byte === 0x24;
    previous = byte;
    return isShifted ? byte + 0x100 : byte;
  };
  return {
    read(bytes) {
      if (!charset && start.length < 1024) {
        start += toUnits(bytes.subarray(0, 1024 - start.length));
        charset = /<meta\s[^>]*charset\s*=\s*["']?([-\w]+)[^-\w]/i.exec(start)?.[1]!.toLowerCase();
      }
      return toUnits(charset === 'iso-2022-jp' ? Uint16Array.from(bytes, hideShifted) : bytes);
    },
    write(units) {
      const bytes = new Uint8Array(units.length);
      for (let index = 0; index < units.length; index++) bytes[index] = units.charCodeAt(index);
      return bytes;
    },
    rest: () => new Uint8Array(),
  };
}

function bytePairs(isLittleEndian: boolean): TCodeUnits {
  let odd = new Uint8Array();
  return {
    read(more) {
      const bytes = joinBytes(odd, more);
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const codes = new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittleEndian));
      odd = new Uint8Array(bytes.subarray(codes.length * 2));
      return toUnits(codes);
    },
    write(units) {
      const view = new DataView(new ArrayBuffer(units.length * 2));
      for (let index = 0; index < units.length; index++)
        view.setUint16(index * 2, units.charCodeAt(index), isLittleEndian);
      return new Uint8Array(view.buffer);
    },
    rest: () => odd,
  };
}

export const codeUnitsOf = (charset?: string): TCodeUnits =>
  UTF_16.test(charset ?? '') ? bytePairs(!/be$|fffe$/.test(charset!)) : singleBytes(charset);

const hexOf = (char: string): string => char.codePointAt(0)!.toString(16);

/** The same tag in ASCII alone, which means the same in every encoding. */
export function toAscii({ name, attributes, text }: TTag): TTag {
  const escaped =
    name === 'style'
      ? text.replace(/\\?(\P{ASCII})|\\[^]/gu, (whole, char?: string) => (char ? `\\${hexOf(char)} ` : whole))
      : text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${hexOf(unit).padStart(4, '0')}`);
  return { name, attributes, text: escaped };
}

/** For the attributes, once `toAscii` has seen to the text. */
export const toCharacterReferences = (html: string): string =>
  html.replace(/\P{ASCII}/gu, (char) => `&#x${hexOf(char)};`);
