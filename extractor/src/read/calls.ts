// Finds where a module may define a recipe or a shared value.
import type { CallExpression, Node, ObjectProperty } from 'oxc-parser';
import { keyOf, rootOf, unwrap } from './syntax.ts';
import type { TImport } from './types.ts';

export const DEFINERS: readonly string[] = [
  'recipe',
  'slotRecipe',
  'defineTokens',
  'variable',
  'animation',
  'fontFace',
];

const NAME = `\\b(?:${DEFINERS.join('|')})\\b`;
const BY_NAME = new RegExp(`\\bimport\\b[^'"{}]*\\{[^{}]*${NAME}[^{}]*\\}\\s*from\\b`);
const BY_MEMBER = new RegExp(`(?:\\.${NAME}|${NAME}[^{}]*\\}\\s*=[^=>])`);
const BY_REQUIRE = new RegExp(`${NAME}\\)?\\(`);

/** True for the text of an ES module that is worth parsing. */
export const mayDefine = (code: string): boolean =>
  BY_NAME.test(code) || (/\bimport\s*\*\s*as\b/.test(code) && BY_MEMBER.test(code));

/** Where a CommonJS module that requires the core first seems to define something, or -1. */
export const commonJsCallIn = (code: string): number =>
  /\brequire\(['"]@effcss\/core['"]\)/.test(code) ? code.search(BY_REQUIRE) : -1;

/** Matches the modules that those two take, for a bundler that can filter only by a pattern. */
export const MAY_DEFINE: RegExp = new RegExp(
  `${BY_NAME.source}|\\bimport\\s*\\*\\s*as\\b[\\s\\S]*${BY_MEMBER.source}|\\brequire\\(['"]@effcss/core['"]\\)`,
);

/** The definer that an import, or a member of it, is named as. */
export function definerOf({ name }: TImport, member: string | undefined): string | undefined {
  const used = name === '*' ? member : name;
  return DEFINERS.find((definer) => definer === used);
}

/** The definers that `parent` takes out of an object by destructuring. */
export function definersTakenBy(parent: Node): string[] {
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return [];
  const keys = parent.id.properties.map((each) => each.type === 'Property' && keyOf(each.key, each.computed));
  return DEFINERS.filter((definer) => keys.includes(definer));
}

const isExtend = (node: Node): node is ObjectProperty =>
  node.type === 'Property' && keyOf(node.key, node.computed) === 'extend';

export function mayExtend({ arguments: [first] }: CallExpression): boolean {
  const options = first && unwrap(first);
  return (
    options?.type !== 'ObjectExpression' ||
    options.properties.some((each) => each.type === 'SpreadElement' || isExtend(each))
  );
}

/** What `node` lists, if it is an `extend` property. */
export function parentsIn(node: Node): Node[] {
  if (!isExtend(node) || node.shorthand) return [];
  const value = unwrap(node.value);
  const listed = value.type === 'ArrayExpression' ? value.elements.filter((each) => !!each) : [value];
  return listed.filter((each) => rootOf(each));
}
