/** What a path adds to a variable's name. It needs no escaping, so it is the same in CSS and in a style object. */
export const suffixOf = (path: string | number): string =>
  `-${path}`.replace(/[^-\w\p{L}]/gu, (char) => (char === '.' ? '-' : `_${char.codePointAt(0)!.toString(16)}_`));
