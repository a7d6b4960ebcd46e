import { findTopLevel, skipToken } from '../compiler/scan.ts';

/** `text` with `change` applied to what is outside its strings, and with `skipBrackets` outside its brackets too. */
function changeOutside(text: string, skipBrackets: boolean, change: (part: string) => string): string {
  let result = '';
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    let end = skipToken(text, at);
    if (end === at && skipBrackets && text[at] === '(') end = findTopLevel(text, at + 1, ')');
    if (end <= at) continue;
    result += change(text.slice(start, at)) + text.slice(at, end + 1);
    start = end + 1;
    at = end;
  }
  return result + change(text.slice(start));
}

const dropSpaces = (part: string): string => part.replace(/\s+/g, ' ').replace(/ ?([!+,/>~]) ?/g, '$1');

/** A selector or a value without its needless spaces, as Emotion prints it: `a>b`, `Arial,serif`, `rgb(0, 0, 0)`. */
export const compact = (text: string): string => changeOutside(text.trim(), true, dropSpaces);

/** The same inside brackets too, so that two spellings of one value are equal. */
export const squeeze = (text: string): string =>
  changeOutside(text.trim(), false, (part) => dropSpaces(part).replaceAll('( ', '(').replaceAll(' )', ')'));
