import { declare } from '../compiler/declare.ts';
import { hoist } from '../compiler/hoist.ts';
import { MAX_DEPTH } from '../compiler/limits.ts';
import { nest, wrapInAtRule, writeDeclarations, type TPlace } from '../compiler/nesting.ts';
import { findTopLevel } from '../compiler/scan.ts';
import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { warnOfStrayText } from './mistakes.ts';

const BLANKS = /[\s;]*(?:\/\*[^]*?\*\/[\s;]*)*/y;

/** One declaration of `text`, with the prefixed copies that do not stand before it already. */
function compileDeclaration(text: string, start: number, statement: string): string {
  const colon = statement.indexOf(':');
  const name = statement.slice(0, colon).trimEnd();
  const value = statement.slice(colon + 1).trim();
  if (isDev && process.env.NODE_ENV !== 'production' && colon < 0) warnOfStrayText(statement);
  // As in Emotion, even a custom property needs a value.
  if (colon < 1 || !value || name === 'label') return '';
  let compiled = declare(name.startsWith('--') ? name : name.toLowerCase(), value);
  if (compiled.startsWith('color-adjust:')) compiled = `-webkit-print-${compiled}${compiled}`;
  const copies = compiled.slice(0, -statement.length - 1);
  return copies.endsWith(';') && text.endsWith(copies, start) ? compiled.slice(copies.length) : compiled;
}

/**
 * Turns nested CSS text into top-level rules, in one pass. `selector` is the parent of the outermost level.
 * As in Emotion, a block's declarations come before its nested rules, and with no selector `&` stands for nothing.
 */
export function compileText(text: string, selector = ''): string[] {
  const rules: string[] = [];
  let at = 0;

  const reject = (position: number, problem: string): never => {
    const lines = text.slice(0, position).split('\n');
    return fail(
      `At line ${lines.length}, column ${lines.at(-1)!.length + 1} of a style ("${text.slice(position, position + 30)}"): ${problem}.`,
    );
  };

  /** Reads up to the `}` of the rule that starts at `opened`. */
  const readBlock = (place: TPlace, opened: number, depth: number): void => {
    const slot = rules.push('') - 1;
    let declarations = '';
    for (;;) {
      BLANKS.lastIndex = at;
      BLANKS.test(text);
      const start = BLANKS.lastIndex;
      // A custom property's value may hold a block.
      const end = findTopLevel(text, start, text.startsWith('--', start) ? ';}' : ';{}');
      if (end < 0) reject(start, 'it is unbalanced. Close its brackets, strings and comments');
      const raw = text.slice(start, end);
      // Trimming must not part a backslash from the space that it escapes.
      const statement = raw.trimEnd().endsWith('\\') ? raw : raw.trimEnd();
      const stop = text[end];
      at = end + 1;

      if (stop === '{') {
        if (depth > MAX_DEPTH) reject(start, 'it nests too deep. Flatten it');
        const inside = nest(place, statement, (problem) => reject(start, problem));
        const first = rules.length;
        readBlock(inside, start, depth + 1);
        if (inside.prelude) wrapInAtRule(rules, first, inside.prelude);
        continue;
      }
      if (statement[0] === '@') rules.push(`${statement};`);
      else declarations += compileDeclaration(text, start, statement);
      if (!stop && depth) reject(opened, 'the rule is not closed. Add a }');
      if (stop === '}' && !depth) reject(end, 'this } closes nothing. Remove it');
      if (stop !== ';') break;
    }
    if (declarations) rules[slot] = writeDeclarations(place, declarations);
  };

  readBlock({ selectors: [selector] }, 0, 0);
  return hoist(rules.filter(Boolean));
}
