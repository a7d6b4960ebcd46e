// Cuts a sheet into the pieces that can reach a page one by one.
import { RULE_MARK, SELECTOR_MARK } from '../../compiler/markers.ts';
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

/** A quick yes for most rules: one token of this sheet, with nothing nested in its body. */
// oxlint-disable-next-line no-control-regex -- the marks of a selector
const PLAIN_RULE = /^\x01[^\x01 ]+\x01\{[^@&]*$/;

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

function haveSameNeeds({ needs: one }: TPiece, { needs: other }: TPiece): boolean {
  return one[0]![0] === other[0]![0] && one.join(' ') === other.join(' ');
}

function piecesOf(rules: readonly string[], separator: string): TPiece[] {
  const pieces: TPiece[] = [];
  const add = (piece: TPiece): void => {
    const last = pieces[pieces.length - 1];
    if (last && haveSameNeeds(last, piece)) last.css += separator + piece.css;
    else pieces.push(piece);
  };
  for (let at = 0; at < rules.length; at++) {
    const css = rules[at]!;
    if (PLAIN_RULE.test(css)) add({ css, needs: [[css.slice(1, css.indexOf(SELECTOR_MARK, 1))]] });
    else divide(css).forEach(add);
  }
  return pieces;
}

const needsOneToken = (needs: TNeeds): boolean => needs.length === 1 && needs[0]!.length === 1;

/** A token that rules need together with others must leave a trace in a response, so that the browser can count it. */
function tracesFor(pieces: readonly TPiece[]): TPiece[] {
  const joint = pieces.filter(({ needs }) => !needsOneToken(needs));
  const untraced = new Set(joint.flatMap(({ needs }) => needs.filter((set) => set.length > 1).flat()));
  if (untraced.size) for (const { needs } of pieces) if (needsOneToken(needs)) untraced.delete(needs[0]![0]!);
  return Array.from(untraced, (token) => ({ css: '', needs: [[token]] }));
}

/** The key in `byToken` of the pieces that need no token. */
export const AT_ONCE = '';

export function createPlan(css: string): TPlan {
  const written = piecesOf(cutImports(css).rules, RULE_MARK);
  const pieces = written.concat(tracesFor(written));
  const byToken = new Map<string, number[]>();
  const note = (token: string, index: number): unknown =>
    byToken.get(token)?.push(index) ?? byToken.set(token, [index]);
  pieces.forEach(({ needs }, index) => {
    if (needs === NOTHING || needsOneToken(needs)) note(needs[0]![0] ?? AT_ONCE, index);
    else for (const token of new Set(needs.flat())) note(token, index);
  });
  return { pieces, byToken };
}
