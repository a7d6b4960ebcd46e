// What a page's stylesheets say, and which of their names are generated.
import { fail } from '../diagnostics/fail.ts';
import { extractedStems } from '../recipes/extracted-stems.ts';
import { isShadowRoot } from '../registry/options.ts';
import { sourceOf } from '../registry/source.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { parseRules, type TBlock } from './parse.ts';

/** What `hash` gives: two halves of 25 bits. */
export const HASH = String.raw`(?:[\da-j][\da-z]{4}){2}`;

/** The start of a recipe's key, and of each of its classes. */
export const RECIPE_STEM: RegExp = /* @__PURE__ */ new RegExp(`^r${HASH}(?=-|__|$)`);

export interface TPage {
  /** In the order of the cascade. */
  rules: TBlock[];
  /** The keys of recipes and of makers' sheets, by their lower case, which is how attributes spell them. */
  keys: Map<string, string>;
  /** The classes and keyframes of Emotion's API. */
  styles: Set<string>;
}

type TSheetHolder = HTMLStyleElement | HTMLLinkElement | CSSStyleSheet;

const SELECTED_BY_REF = new RegExp(String.raw`:is\(\.[^,]+,\s*\[data-([-\w]*?${HASH}(?:-[-\w]+)?)~=`, 'g');
const ANY_CLASS = /\.([-\w]+)|\[data-([-\w]+)~=|@keyframes (animation-[-\w]+)/g;
const HAS_HASH = new RegExp(`.${HASH}(-|$)`);

/** The CSSOM respells values, so it is read only where the text is not to be had. */
function textOf(holder: TSheetHolder): string {
  const isTag = 'nodeType' in holder;
  if (isTag && holder.textContent?.trim()) {
    // Rules may have been added behind a tag's text.
    const written = parseRules(holder.textContent).length;
    return holder.textContent + cssTextOf(holder.sheet, written);
  }
  return cssTextOf(isTag ? holder.sheet : holder);
}

function cssTextOf(sheet: CSSStyleSheet | null, from = 0): string {
  try {
    return Array.from(sheet?.cssRules ?? [], (rule) => rule.cssText)
      .slice(from)
      .join('');
  } catch {
    // Another origin's sheet, which is closed to scripts.
    return '';
  }
}

/** For CSS that does not list its entries, such as extracted CSS: generated names are known by their shape. */
function guessNames(page: TPage, css: string, holder: TSheetHolder): void {
  const tag = 'nodeType' in holder ? holder : undefined;
  const isOurs = !tag || tag.hasAttribute(OWNER_ATTRIBUTE);
  const emotionKey = tag?.getAttribute('data-emotion')?.split(' ')[0];
  // Other people's classes could have that shape by chance, so there only the default prefixes count.
  const style = new RegExp(`^(animation|${isOurs ? String.raw`[-\w]+?` : 'css'})-${HASH}(-|$)`);
  const sheet = new RegExp(`^${isOurs ? String.raw`[-\w]+?` : 'f'}${HASH}(?=-|$)`);
  for (const [, className, attribute, keyframes] of css.matchAll(ANY_CLASS)) {
    const name = (className ?? attribute ?? keyframes)!;
    const stem = (RECIPE_STEM.exec(name) ?? sheet.exec(name))?.[0];
    if (style.test(name) || (emotionKey && (keyframes || name.startsWith(`${emotionKey}-`)))) page.styles.add(name);
    else if (stem) addKey(page, attribute ?? stem);
  }
}

function addKey({ keys }: TPage, key: string): void {
  if (!keys.has(key.toLowerCase()) || key !== key.toLowerCase()) keys.set(key.toLowerCase(), key);
}

function readSheet(page: TPage, holder: TSheetHolder): void {
  const source = sourceOf(holder);
  const listed = 'nodeType' in holder ? holder.getAttribute(ENTRIES_ATTRIBUTE) : null;
  const labels = source?.map(({ id, note }) => [id, note]) ?? listed?.split(' ').map((label) => label.split(':'));
  const css = source?.map((entry) => entry.text ?? entry.rules!.join('')).join('') ?? textOf(holder);

  if (!labels) guessNames(page, css, holder);
  for (const [id, note] of labels ?? []) {
    const recipe = !note && RECIPE_STEM.exec(id!.split('.')[0]!);
    if (recipe) addKey(page, recipe[0]);
    if (recipe || !HAS_HASH.test(id!)) continue;
    // Only a provider's own entries have notes.
    if (note) addKey(page, id!);
    else page.styles.add(id!);
  }
  for (const [, key] of css.matchAll(SELECTED_BY_REF)) addKey(page, key!);
  for (const rule of parseRules(css)) page.rules.push(rule);
}

function holdersIn(root: Node): TSheetHolder[] {
  const tags = (root as Document).querySelectorAll?.<HTMLStyleElement>('style, link[rel=stylesheet]') ?? [];
  return [...tags, ...((root as Document).adoptedStyleSheets ?? [])];
}

/** The stylesheets that reach `node`. One that is in no page yet, such as a copy, gets those of the test's document. */
function rootsOf(node: Node): Node[] {
  const root = node.getRootNode();
  if (isShadowRoot(root)) return [root];
  const own = node.ownerDocument!;
  const isInPage = root === own && own.defaultView;
  return isInPage || typeof document === 'undefined' ? [own, root] : [document, own, root];
}

/** A class is all that an extracted recipe gives, so without its file any answer about its styles would be wrong. */
function refuseMissingRecipes(page: TPage, nodes: readonly Node[]): void {
  for (const node of nodes) {
    for (const name of (node as Element).classList ?? []) {
      const stem = RECIPE_STEM.exec(name)?.[0];
      if (!stem || page.keys.has(stem) || !extractedStems().has(stem)) continue;
      fail(
        `The class "${name}" is from an extracted recipe, whose CSS file is not in this page. Load that file in the test, or leave the recipe out of extraction.`,
      );
    }
  }
}

export function readPage(nodes: readonly Node[]): TPage {
  const page: TPage = { rules: [], keys: new Map(), styles: new Set() };
  const roots = new Set(nodes.flatMap(rootsOf));
  for (const holder of new Set([...roots].flatMap(holdersIn))) readSheet(page, holder);
  refuseMissingRecipes(page, nodes);
  return page;
}
