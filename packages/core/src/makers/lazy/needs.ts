// Which of a sheet's own tokens a selector cannot match without. In doubt a token is left out: a rule that comes early
// does no harm, and one that is held back wrongly leaves an element unstyled.
import { SELECTOR_MARK } from '../../compiler/markers.ts';
import { findTopLevel } from '../../compiler/scan.ts';
import { splitSelectors } from '../../compiler/selectors.ts';

/** A rule can match once all the tokens of any one set are in use. */
export type TNeeds = readonly (readonly string[])[];

export const NOTHING: TNeeds = [[]];

/** `&-suffix` makes another name, which callers may put together by hand. */
// oxlint-disable-next-line no-control-regex -- markers become parts of names
const SUFFIX = /^[-\w\\\x02\x03\x80-\uffff]/;
const MATCHES_ITS_ARGUMENT = /:(is|where|has)$/i;

function tokensIn(selector: string): string[] {
  const tokens: string[] = [];
  for (let end = -1; ;) {
    const start = findTopLevel(selector, end + 1, `(${SELECTOR_MARK}`);
    if (start < 0 || start === selector.length) return tokens;
    const isMarked = selector[start] === SELECTOR_MARK;
    end = isMarked ? selector.indexOf(SELECTOR_MARK, start + 1) : findTopLevel(selector, start + 1, ')');
    if (end < 0) return [];
    const inside = selector.slice(start + 1, end);
    if (isMarked) {
      // One with spaces is another sheet's.
      if (!inside.includes(' ') && !SUFFIX.test(selector.slice(end + 1))) tokens.push(inside);
    } else if (MATCHES_ITS_ARGUMENT.test(selector.slice(0, start)) && splitSelectors(inside)?.length === 1) {
      tokens.push(...tokensIn(inside));
    }
  }
}

/** What a marked selector list needs. */
export function needsOf(list: string): TNeeds {
  const sets = splitSelectors(list)?.map((selector) => [...new Set(tokensIn(selector))]);
  return sets?.every((set) => set.length) ? sets : NOTHING;
}
