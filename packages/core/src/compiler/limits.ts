// Past these, input is taken for a mistake and gets an error, where it would otherwise hang the page.

export const MAX_DEPTH = 64;
export const MAX_SELECTORS = 10_000;
