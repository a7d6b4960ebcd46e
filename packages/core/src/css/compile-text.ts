import { declare } from '../compiler/declare.ts';
import { OWN_BODY } from '../compiler/flatten.ts';
import { hoist } from '../compiler/hoist.ts';
import { MAX_DEPTH } from '../compiler/limits.ts';
import { findTopLevel } from '../compiler/scan.ts';
import { nestSelectors, splitSelectors } from '../compiler/selectors.ts';
import { fail } from '../diagnostics/fail.ts';

/** For the selectors of one rule together. Nested lists multiply, so a short text could otherwise fill the memory. */
const MAX_SELECTOR_LENGTH = 1_000_000;
const BLANKS = /[\s;]*(?:\/\*[^]*?\*\/[\s;]*)*/y;

/** One declaration of `text`, with the prefixed copies that do not stand before it already. */
function compileDeclaration(text: string, start: number, statement: string): string {
  const colon = statement.indexOf(':');
  const name = statement.slice(0, Math.max(colon, 0)).trimEnd();
  if (!name || name === 'label') return '';
  const compiled = declare(name.startsWith('--') ? name : name.toLowerCase(), statement.slice(colon + 1).trim());
  const copies = compiled.slice(0, -statement.length - 1);
  return copies.endsWith(';') && text.endsWith(copies, start) ? compiled.slice(copies.length) : compiled;
}

/**
 * Turns nested CSS text into top-level rules, in one pass. `selector` is the parent of the outermost level.
 * As in Emotion, a block's declarations come before its nested rules.
 */
export function compileText(text: string, selector?: string): string[] {
  let at = 0;

  const reject = (position: number, problem: string): never => {
    const lines = text.slice(0, position).split('\n');
    return fail(
      `At line ${lines.length}, column ${lines.at(-1)!.length + 1} of a style ("${text.slice(position, position + 30)}"): ${problem}.`,
    );
  };

  /** Reads up to the `}` of the rule that starts at `opened`. With `isBare`, declarations need no selector. */
  const readBlock = (
    rules: string[],
    parents: readonly string[] | undefined,
    isBare: boolean,
    opened: number,
    depth: number,
  ) => {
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
      const isAtRule = statement[0] === '@';
      at = end + 1;

      if (stop !== '{') {
        if (isAtRule) rules.push(`${statement};`);
        else declarations += compileDeclaration(text, start, statement);
        if (stop === ';') continue;
        if (!stop && depth) reject(opened, 'the rule is not closed. Add a }');
        if (stop && !depth) reject(end, 'this } closes nothing. Remove it');
        break;
      }
      if (depth > MAX_DEPTH) reject(start, 'it nests too deep. Flatten it');
      if (isAtRule) {
        const inner: string[] = [];
        const hasOwnBody = OWN_BODY.test(statement);
        readBlock(inner, hasOwnBody ? undefined : parents, isBare || hasOwnBody, start, depth + 1);
        const body = inner.join('');
        // An empty layer still takes its place in the order, and empty keyframes still fire events.
        if (body || /^@(layer|keyframes)/i.test(statement)) rules.push(`${statement}{${body}}`);
      } else {
        const own = splitSelectors(raw)!;
        // Each `&` and each further selector repeats the parents.
        if (
          parents &&
          parents.join().length * raw.split(/[&,]/).length + parents.length * raw.length > MAX_SELECTOR_LENGTH
        ) {
          reject(start, 'the selectors grow too long. Group them with :is()');
        }
        readBlock(rules, parents ? nestSelectors(parents, own) : own, false, start, depth + 1);
      }
    }
    if (declarations) rules[slot] = parents ? `${parents.join()}{${declarations}}` : isBare ? declarations : '';
  };

  const rules: string[] = [];
  readBlock(rules, selector ? [selector] : undefined, false, 0, 0);
  return hoist(rules.filter(Boolean));
}
