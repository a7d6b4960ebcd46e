// Development only: nothing here reaches a production bundle.
import { warnOnce } from '../diagnostics/dev.ts';
import { KNOWN_PROPERTIES } from './known-properties.ts';

const MAX_EDITS = 2;
let known: Set<string> | undefined;

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const substitution = previous[column]! + (a[row] === b[column] ? 0 : 1);
      current.push(Math.min(substitution, previous[column + 1]! + 1, current[column]! + 1));
    }
    previous = current;
  }
  return previous[b.length]!;
}

/** Warns about a name that is near a known property. One far from all of them may just be newer than our list. */
export function warnIfMisspelt(key: string, name: string): void {
  known ??= new Set(KNOWN_PROPERTIES.trim().split(/\s+/));
  if (name[0] === '-' || known.has(name) || checked.has(name)) return;
  if (checked.size >= known.size) checked.clear();
  checked.add(name);
  if (typeof CSS !== 'undefined' && CSS.supports?.(name, 'initial')) return;
  for (let edits = 1; edits <= MAX_EDITS; edits++) {
    const meant = [...known].find((candidate) => editDistance(name, candidate) === edits);
    if (meant) return warnOnce(`"${key}" is not a CSS property. Did you mean "${meant}"?`);
  }
}

const checked = /* @__PURE__ */ new Set<string>();
