import { toHtml } from '../registry/serialize.ts';
import type { TFlusher } from './flusher.ts';
import { createHtmlScanner, type TPlace } from './html-scanner.ts';
import {
  charsetInMeta,
  codeUnitsOf,
  isUtf8,
  joinBytes,
  markOf,
  toAscii,
  toCharacterReferences,
  toUnits,
  type TCodeUnits,
} from './page-encoding.ts';

/** Puts tags into one document, and keeps its bytes. Strings count as UTF-8. Each call returns what can be sent now. */
export interface TInjector {
  write(chunk: Uint8Array | string): Uint8Array;
  end(): Uint8Array;
}

/** `charset` is what the response's headers declare. */
export function createInjector(flush: TFlusher, charset?: string): TInjector {
  const encoder = new TextEncoder();
  /** Unset until the first bytes have shown whether they are a byte-order mark. */
  let units: TCodeUnits | undefined;
  let start: Uint8Array = new Uint8Array();
  /** Rules can only have been added between two chunks, so one look per chunk is enough. */
  let mayHaveNews = true;
  /** The first half of a character that a string chunk was cut in. */
  let half = '';

  const insert = (place: TPlace): string => {
    if (!mayHaveNews) return '';
    mayHaveNews = false;
    const tags = flush(place);
    return isUtf8(charset) ? toUnits(encoder.encode(toHtml(tags))) : toCharacterReferences(toHtml(tags.map(toAscii)));
  };
  const scanner = createHtmlScanner({ insert, meta: (attributes) => void (charset ??= charsetInMeta(attributes)) });

  function pass(bytes: Uint8Array, isLast?: boolean): Uint8Array {
    mayHaveNews = true;
    if (units) return units.write(scanner.write(units.read(bytes)));

    start = new Uint8Array(joinBytes(start, bytes));
    const [marked, mark = []] = markOf(start) ?? [];
    const isWhole = start.length >= mark.length;
    if (!isWhole && !isLast) return new Uint8Array();
    const length = isWhole ? mark.length : 0;
    if (length) charset = marked;
    units = codeUnitsOf(charset);
    return joinBytes(start.subarray(0, length), pass(start.subarray(length)));
  }

  return {
    write(chunk) {
      const text = typeof chunk === 'string' ? half + chunk : half;
      half = typeof chunk === 'string' && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      const bytes = encoder.encode(half ? text.slice(0, -1) : text);
      return pass(typeof chunk === 'string' ? bytes : joinBytes(bytes, chunk));
    },
    end() {
      const last = pass(encoder.encode(half), true);
      return joinBytes(last, units!.write(scanner.end()), units!.rest());
    },
  };
}
