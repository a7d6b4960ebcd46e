// Cuts a sheet into the pieces that can reach a page one by one.
import { RULE_MARK } from '../../compiler/markers.ts';
import { findTopLevel } from '../../compiler/scan.ts';
import { splitRules } from '../../compiler/split-rules.ts';
import { cutImports } from './head.ts';
import { needsOf, NOTHING, type TNeeds } from './needs.ts';

/** Neighbouring rules with the same needs, marked as in a sheet. */
export interface TPiece {
  css: string;
  needs: TNeeds;
}

export interface TPlan {
  /** In source order. Stored pages know a piece by its index. */
  pieces: TPiece[];
  /** The indexes of the pieces that each token has a say in. */
  byToken: Map<string, number[]>;
}

/** Blocks that mean the same when each of their rules gets one to itself. A layer with no name does not. */
const DIVISIBLE = /^@(media|supports|container|starting-style)(?![-\w])|^@layer\s+[^\s/]/i;
/** What native nesting can hold that applies without the parent: a layer, a definition, or `:not(&)`. */
const OUTLIVES_PARENT = /@(?!media|supports|container|starting-style)|\([^{};]*&/i;

/** Nothing if the block has more than rules in it, which is for the browser to judge. */
function rulesIn(body: string): string[] | undefined {
  try {
    return splitRules(body);
  } catch {
    return undefined;
  }
}

/** The selectors that must match for anything in a rule to apply. */
function subjectOf(prelude: string): string {
  if (prelude[0] !== '@') return prelude;
  const start = /^@scope\s*\(/i.exec(prelude)?.[0].length;
  return start ? prelude.slice(start, findTopLevel(prelude, start, ')')) : '';
}

function divide(rule: string): TPiece[] {
  const open = findTopLevel(rule, 0, '{');
  const prelude = rule.slice(0, open);
  const body = rule.slice(open + 1, -1);
  const inner = open < rule.length && DIVISIBLE.test(prelude) && rulesIn(body);
  if (!inner) return [{ css: rule, needs: OUTLIVES_PARENT.test(body) ? NOTHING : needsOf(subjectOf(prelude)) }];
  const pieces = piecesOf(inner, '');
  // A layer takes its place in the order where it is first named, whether or not its rules are used.
  if (/^@layer/i.test(prelude) && pieces[0]?.needs !== NOTHING) pieces.unshift({ css: '', needs: NOTHING });
  return pieces.map(({ css, needs }) => ({ css: `${prelude}{${css}}`, needs }));
}

function piecesOf(rules: readonly string[], separator: string): TPiece[] {
  const pieces: TPiece[] = [];
  for (const piece of rules.flatMap(divide)) {
    const last = pieces.at(-1);
    if (last && last.needs.join(' ') === piece.needs.join(' ')) last.css += separator + piece.css;
    else pieces.push(piece);
  }
  return pieces;
}

/** A token that rules need together with others must leave a trace in a response, so that the browser can count it. */
function tracesFor(pieces: readonly TPiece[]): TPiece[] {
  const untraced = new Set(pieces.flatMap(({ needs }) => needs.filter((set) => set.length > 1).flat()));
  for (const { needs } of pieces) if (needs.flat().length === 1) untraced.delete(needs[0]![0]!);
  return Array.from(untraced, (token) => ({ css: '', needs: [[token]] }));
}

/** The key in `byToken` of the pieces that need no token. */
export const AT_ONCE = '';

export function createPlan(css: string): TPlan {
  const written = piecesOf(cutImports(css).rules, RULE_MARK);
  const pieces = [...written, ...tracesFor(written)];
  const byToken = new Map<string, number[]>();
  pieces.forEach(({ needs }, index) => {
    for (const token of needs === NOTHING ? [AT_ONCE] : new Set(needs.flat())) {
      if (!byToken.get(token)?.push(index)) byToken.set(token, [index]);
    }
  });
  return { pieces, byToken };
}
