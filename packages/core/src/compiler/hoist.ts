/** True for `@import` and `@namespace`, which browsers honour only at the start of a stylesheet. */
export const isPreamble = (rule: string): boolean => rule[0] === '@' && /^@(import|namespace)\b/i.test(rule);

/** True for the rules that browsers register on the document only, and ignore in a shadow root. */
export const isDocumentWide = (rule: string): boolean => rule[0] === '@' && /^@(property\b|font-)/i.test(rule);

/** Moves imports to where they count, and drops `@charset`, which means nothing in text that is already decoded. */
export function hoist(rules: string[]): string[] {
  const rest = rules.filter((rule) => !/^@charset\b/i.test(rule));
  // Layer statements may stand before imports, and must stay there to order the layers that those name.
  const leading = rest.splice(
    0,
    rest.findIndex((rule) => !/^@layer[^{]*;$/i.test(rule)),
  );
  const rank = (rule: string): number => (!isPreamble(rule) ? 2 : /^@i/i.test(rule) ? 0 : 1);
  return [...leading, ...rest.sort((a, b) => rank(a) - rank(b))];
}
