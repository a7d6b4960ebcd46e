// From a path to its token: the part of a name that follows the sheet's key.

/** The node that a path asks for; nothing for a top-level modifier. */
export function nodeOf(path: string): string | undefined {
  const colon = path.indexOf(':');
  if (colon < 0) return path;
  const dot = path.lastIndexOf('.', colon);
  return dot < 0 ? undefined : path.slice(0, dot);
}

/** In a BEM contract `''` is the block itself or no block, so `card..rounded:` is `card.rounded:`. */
function dropEmptyNodes(path: string): string {
  const node = nodeOf(path);
  if (node === undefined) return path;
  const named = node.replace(/\.(?=\.|$)/g, '');
  return named + path.slice(node.length + (named ? 0 : 1));
}

/** A quick yes for most paths, in which only the separators change. */
const PLAIN_PATH = /^[a-z][a-z\d]*(\.[a-z\d]+)*(:[a-z\d]*)?$/i;
const NOT_KEPT = /^\d|-(?![\p{L}\p{N}])|[^-\p{L}\p{N}]/gu;
const encode = (char: string): string =>
  char === '.' ? '_' : char === ':' ? '--' : `-_${char.codePointAt(0)!.toString(16)}_`;

/**
 * The long token of a path, valid in a class name with no escaping: `card.bg:dark` is `card_bg--dark`.
 * It reads back one way only, so no two paths share one. It never starts with a digit: those are the short tokens.
 */
export const tokenOf = (path: string): string =>
  PLAIN_PATH.test(path)
    ? path.replaceAll('.', '_').replace(':', '--')
    : dropEmptyNodes(path).replace(NOT_KEPT, encode) || '-';

/** `card.logo.w.s` is `card.logo.w:s`; a modifier with no value is a flag. */
export function fromBem(bem: string): string {
  const parts = bem.split('.');
  // The root is spelt `.`, since an empty string chooses nothing.
  return parts.length < 3 ? bem || '.' : `${parts.slice(0, 3).join('.')}:${parts.slice(3).join('.')}`;
}
