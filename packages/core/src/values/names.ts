import { hash } from '../compiler/hash.ts';

/** Stored pages depend on this form. */
export const idOf = (...content: unknown[]): string => `sv${hash(JSON.stringify(content))}`;

export const nameOf = (id: string, label: string | undefined): string =>
  label ? `${id}-${label.toLowerCase().replace(/[^a-z\d]+/g, '-')}` : id;

/** The words in `text` that have the form of an id. */
export const idsIn = (text: string): string[] => [...new Set(text.match(/\bsv[\da-z]{10}\b/g))];

/** Reads a custom property. Only a plain fallback is written out, so that the text is safe in any HTML attribute. */
export const varOf = (name: string, fallback: string | undefined): string =>
  fallback && /^[-\w #%+,./()]{1,120}$/.test(fallback) ? `var(${name},${fallback})` : `var(${name})`;
