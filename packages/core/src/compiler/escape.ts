// Each of these keeps text as text in one place of an HTML page.

export const escapeAttribute = (value: string): string =>
  value.replace(/["&'<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** In CSS `\/` is `/`, so the text means the same and cannot end its tag. */
export const escapeStyleText = (css: string): string =>
  css.includes('</') ? css.replace(/<\/(?=style)/gi, '<\\/') : css;

export const toScriptJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');
