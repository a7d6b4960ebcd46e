/** True for `@import` and `@namespace`, which browsers honour only at the start of a stylesheet. */
export const isPreamble = (rule: string): boolean => rule[0] === '@' && /^@(import|namespace)\b/i.test(rule);

/** True for the rules that browsers register on the document only, and ignore in a shadow root. */
export const isDocumentWide = (rule: string): boolean => rule[0] === '@' && /^@(property\b|font-)/i.test(rule);

/** Moves imports to where they count, and drops `@charset`, which means nothing in text that is already decoded. */
export function hoist(rules: string[]): string[] {
  const start: string[] = [];
  const imports: string[] = [];
  const namespaces: string[] = [];
  const rest: string[] = [];
  for (const rule of rules) {
    if (rule[0] !== '@') rest.push(rule);
    else if (/^@import\b/i.test(rule)) imports.push(rule);
    else if (/^@namespace\b/i.test(rule)) namespaces.push(rule);
    // Layer statements may stand before imports, and must stay there to order the layers that those name.
    else if (/^@layer[^{]*;$/i.test(rule) && !imports[0] && !namespaces[0] && !rest[0]) start.push(rule);
    else if (!/^@charset\b/i.test(rule)) rest.push(rule);
  }
  return [...start, ...imports, ...namespaces, ...rest];
}
