import { findTopLevel } from '../compiler/scan.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { stripComments } from './strip-comments.ts';

/** On both sides of a hole's index. Unicode reserves it for such uses. */
const HOLE = '\uffff';

/** What the fixed text of a template says about its holes. */
export interface TTemplate {
  /** Free text and declarations with holes in their values, by turns. In each, text and hole indexes take turns. */
  runs: string[][];
  /** True for the holes that are part of a value or a selector, where a string is no mixin. */
  inline: boolean[];
}

const templates = /* @__PURE__ */ new WeakMap<object, TTemplate>();

function readTemplate(strings: readonly (string | undefined)[]): TTemplate {
  if (strings.includes(undefined)) fail('A template has an escape that JavaScript rejects. Double its backslash.');
  const text = stripComments(strings.reduce((all, part, index) => all + HOLE + (index - 1) + HOLE + part)!);
  const runs: string[][] = [];
  let copied = 0;
  for (let start = 0, end; (end = findTopLevel(text, start, ';{}')) >= start; start = end + 1) {
    const statement = text.slice(start, end);
    const colon = statement.indexOf(':');
    if (text[end] === '{' || colon < 0 || !statement.includes(HOLE, colon)) continue;
    // A mixin may stand before the property's name.
    const name = start + statement.lastIndexOf(HOLE, colon) + 1;
    runs.push(text.slice(copied, name).split(HOLE), text.slice(name, (copied = end)).split(HOLE));
  }
  runs.push(text.slice(copied).split(HOLE));

  const inline: boolean[] = [];
  runs.forEach((run, index) => {
    for (let at = 1; at < run.length; at += 2) inline[+run[at]!] = index % 2 > 0 || /[^\s;{}]$/.test(run[at - 1]!);
  });
  return { runs, inline };
}

/** The template, if `first` is the first argument of a tag. Each is read once. */
export function templateOf(first: unknown): TTemplate | undefined {
  if (!Array.isArray(first) || !('raw' in first)) return;
  if (!templates.has(first)) templates.set(first, readTemplate(first));
  return templates.get(first);
}

/** Puts `texts` in the holes, and drops each declaration whose value would be more than a value. */
export function fillTemplate({ runs }: TTemplate, texts: readonly string[]): string {
  let result = '';
  runs.forEach((run, index) => {
    let text = run[0]!;
    for (let at = 1; at < run.length; at += 2) text += texts[+run[at]!]! + run[at + 1]!;
    if (index % 2 === 0 || isOneDeclaration(text)) result += text;
    else if (isDev && process.env.NODE_ENV !== 'production') {
      warnOnce(
        `Dropped "${text.trim()}": an interpolated value must close its strings, brackets and comments, and cannot start another declaration. Interpolate whole declarations on a line of their own.`,
      );
    }
  });
  return result;
}

function isOneDeclaration(text: string): boolean {
  // Values often bring a final semicolon of their own.
  const end = findTopLevel(text, 0, ';{');
  return end >= 0 && !/[^\s;]/.test(text.slice(end));
}
