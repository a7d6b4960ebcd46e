import { findTopLevel, isContained } from '../compiler/scan.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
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

/** JavaScript rejects or garbles the escapes of CSS, such as `\2014` and `\f101`, so a part with one is read as typed. */
function partOf(strings: TemplateStringsArray, index: number): string {
  const raw = strings.raw[index] ?? '';
  const cooked = strings[index];
  return cooked === undefined || /\\[\da-f]/i.test(raw.replaceAll('\\\\', ''))
    ? raw.replace(/\\([\\`$])/g, '$1')
    : cooked;
}

function readTemplate(strings: TemplateStringsArray): TTemplate {
  let text = partOf(strings, 0);
  for (let at = 1; at < strings.length; at++) text += HOLE + (at - 1) + HOLE + partOf(strings, at);
  text = stripComments(text);
  const runs: string[][] = [];
  let copied = 0;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = findTopLevel(text, start, ';{}');
    // Whatever is left open is the parser's to report.
    if (end < 0) break;
    const statement = text.slice(start, end);
    const colon = statement.indexOf(':');
    if (text[end] === '{' || colon < 0 || !statement.includes(HOLE, colon)) continue;
    // A mixin may stand before the property's name.
    const name = start + statement.lastIndexOf(HOLE, colon) + 1;
    runs.push(text.slice(copied, name).split(HOLE), text.slice(name, end).split(HOLE));
    copied = end;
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
  if (!templates.has(first)) templates.set(first, readTemplate(first as TemplateStringsArray));
  return templates.get(first);
}

/** Puts `texts` in the holes, and drops each declaration whose value would be more than a value. */
export function fillTemplate({ runs }: TTemplate, texts: readonly string[]): string {
  let result = '';
  runs.forEach((run, index) => {
    let text = run[0]!;
    for (let at = 1; at < run.length; at += 2) text += texts[+run[at]!]! + run[at + 1]!;
    if (index % 2 === 0 || isContained(withoutSemicolon(text), ';{')) result += text;
    else if (isDev && process.env.NODE_ENV !== 'production') {
      warnOnce(
        `Dropped "${text.trim()}": an interpolated value must close its strings, brackets and comments, and cannot start another declaration. Interpolate whole declarations on a line of their own.`,
      );
    }
  });
  return result;
}

/** Values often bring a final semicolon of their own. One that more text follows is left, for the caller to refuse. */
export function withoutSemicolon(text: string): string {
  const end = text.includes(';') ? findTopLevel(text, 0, ';') : -1;
  return end < 0 || /[^\s;]/.test(text.slice(end)) ? text : text.slice(0, end);
}
