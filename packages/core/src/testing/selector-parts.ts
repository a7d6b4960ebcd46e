import { findTopLevel } from '../compiler/scan.ts';
import { splitSelectors } from '../compiler/selectors.ts';

/** A simple selector: `a`, `.b`, `[c]`, or `:not(d)` with `d` as its argument. */
export interface TPart {
  text: string;
  /** The lower-case name of a pseudo-class or pseudo-element, with its colons. */
  pseudo?: string;
  argument?: string;
}

const PART = /[\s>+~]+|(::?|[.#])?([-\w\x80-\uffff]|\\[^])+|[^]/y;

/** The compound selectors of one selector, each as its parts. */
export function compoundsOf(selector: string): TPart[][] {
  const compounds: TPart[][] = [[]];
  for (let at = 0; at < selector.length;) {
    PART.lastIndex = at;
    const word = PART.exec(selector)![0];
    const after = at + word.length;
    const hasArgument = selector[after] === '(';
    let end = after;
    if (word === '[') end = findTopLevel(selector, after, ']') + 1;
    else if (hasArgument) end = findTopLevel(selector, after + 1, ')') + 1;

    if (/^[\s>+~]/.test(word)) compounds.push([]);
    else {
      compounds.at(-1)!.push({
        text: selector.slice(at, end),
        pseudo: word[0] === ':' ? word.toLowerCase() : undefined,
        argument: hasArgument ? selector.slice(after + 1, end - 1) : undefined,
      });
    }
    at = Math.max(end, after);
  }
  return compounds;
}

export const selectorsIn = (list: string): readonly string[] => splitSelectors(list) ?? [];

const [ID, CLASS, TYPE] = [1e8, 1e4, 1];

function weightOf({ text, pseudo, argument = '' }: TPart): number {
  if (!pseudo) return text[0] === '#' ? ID : /^[.[]/.test(text) ? CLASS : /^[*&]/.test(text) ? 0 : TYPE;
  if (pseudo === ':where') return 0;
  if (/^:(is|not|has)$/.test(pseudo)) return Math.max(0, ...selectorsIn(argument).map(specificityOf));
  return /^::|^:(before|after|first-line|first-letter)$/.test(pseudo) ? TYPE : CLASS;
}

export function specificityOf(selector: string): number {
  return compoundsOf(selector)
    .flat()
    .reduce((sum, part) => sum + weightOf(part), 0);
}
