import { skipToken } from '../compiler/scan.ts';

/** Removes block comments and `//` comments. Line breaks stay, so that errors can name a line. */
export function stripComments(text: string): string {
  if (!text.includes('/')) return text;
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    // After a colon, `//` is part of an address.
    const isLine = text.startsWith('//', at) && text[at - 1] !== ':';
    const end = isLine ? (text.indexOf('\n', at) + 1 || text.length) - 1 : skipToken(text, at);
    // Whatever is left open is the parser's to report.
    if (end < 0) break;
    if (end > at && text[at] === '/') {
      result += text.slice(copied, at) + text.slice(at, end + 1).replace(/[^\n]+/g, '');
      copied = end + 1;
    }
    at = end;
  }
  return result + text.slice(copied);
}
