// Which of a cache's rules a page needs.
import { hoist, isPreamble } from '../compiler/hoist.ts';
import { splitRules } from '../compiler/split-rules.ts';
import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR } from '../registry/format.ts';
import type { TTag } from '../registry/serialize.ts';
import { idsIn } from '../values/names.ts';

/** One entry as a tag holds it. */
export interface TPiece {
  /** Its id, with its note if it has one. */
  label: string;
  /** Safe to write inside a `<style>`. */
  text: string;
}

export const wordsIn = (text: string): Set<string> => new Set(text.match(/[-\w]+/g));

export const piecesOf = (tags: readonly TTag[]): TPiece[] =>
  tags.flatMap(({ attributes, text }) => {
    const texts = text.split(ENTRY_SEPARATOR);
    return attributes[ENTRIES_ATTRIBUTE]?.split(' ').map((label, index) => ({ label, text: texts[index]! })) ?? [];
  });

export const isAnimation = ({ label }: TPiece): boolean => label.startsWith('animation-');

/** The id of the shared value that a label stands for, if it does. */
const valueOf = (label: string): string | undefined => idsIn(label).find((id) => id === label.split(':')[0]);

function withoutUnusedValues(pieces: readonly TPiece[], html: string): TPiece[] {
  const texts = new Map(pieces.map(({ label, text }) => [valueOf(label), text]));
  const used = new Set(idsIn([html, ...pieces.map(({ label, text }) => (valueOf(label) ? '' : text))].join(' ')));
  for (const id of used) for (const needed of idsIn(texts.get(id) ?? '')) used.add(needed);
  return pieces.filter(({ label }) => !valueOf(label) || used.has(valueOf(label)!));
}

/** Leaves out the classes that `html` does not mention, and the animations and shared values that nothing left does. */
export function pickUsed(pieces: readonly TPiece[], html: string): TPiece[] {
  const inHtml = wordsIn(html);
  const kept = pieces.filter(
    ({ label }) => inHtml.has(label) || valueOf(label) || /^(global|animation)-|:/.test(label),
  );
  const inCss = wordsIn(kept.map((piece) => (isAnimation(piece) ? '' : piece.text)).join(' '));
  const used = kept.filter((piece) => !isAnimation(piece) || inCss.has(piece.label) || inHtml.has(piece.label));
  return withoutUnusedValues(used, html);
}

const importsIn = ({ text }: TPiece): string[] => (/@import/i.test(text) ? splitRules(text).filter(isPreamble) : []);

const hasOnlyStatements = ({ text }: TPiece): boolean =>
  text.endsWith(';') && splitRules(text).every((rule) => rule.endsWith(';'));

/** One tag for all of `pieces`. Imports count only ahead of its rules, so the first piece with rules repeats later ones. */
export function joinPieces(pieces: readonly TPiece[]): { ids: string[]; css: string } {
  const statements = pieces.filter(hasOnlyStatements);
  const others = pieces.filter((piece) => !statements.includes(piece));
  const imports = others.slice(1).flatMap(importsIn);
  if (imports[0]) others[0] = { ...others[0]!, text: hoist([...splitRules(others[0]!.text), ...imports]).join('') };
  const all = [...statements, ...others];
  return { ids: all.map(({ label }) => label), css: all.map(({ text }) => text).join(ENTRY_SEPARATOR) };
}
