import { toHtml } from '../registry/serialize.ts';
import type { TFlusher } from './flusher.ts';
import { createHtmlScanner } from './html-scanner.ts';

/** What can come before the end of the head. */
const BEFORE_BODY = /^(|html|head|base|link|meta|title|style|script|noscript|template)$/;

/** Puts tags into one UTF-8 document. Each call returns what can be sent now. */
export interface TInjector {
  write(chunk: Uint8Array | string): string;
  end(): string;
}

export function createInjector(flush: TFlusher): TInjector {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let isInBody = false;
  /** Rules can only have been added between two chunks, so one look per chunk is enough. */
  let mayHaveNews = true;
  /** The first half of a character that a string chunk was cut in. */
  let half = '';

  const news = (place: 'head' | 'body'): string => {
    mayHaveNews = false;
    return toHtml(flush(place));
  };

  const insertBefore = (name: string): string => {
    if (isInBody) return mayHaveNews ? news('body') : '';
    isInBody = !BEFORE_BODY.test(name);
    return isInBody ? news(name === '/head' || name === 'body' ? 'head' : 'body') : '';
  };
  const scanner = createHtmlScanner(insertBefore, () => mayHaveNews);

  return {
    write(chunk) {
      mayHaveNews = true;
      const text = half + (typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true }));
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
      return scanner.write(half ? text.slice(0, -1) : text);
    },
    end: () => scanner.write(half + decoder.decode()) + scanner.end(news('body')),
  };
}
