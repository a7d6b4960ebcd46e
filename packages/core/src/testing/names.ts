// Which generated names an element carries, and which a selector asks for.
import { HASH, RECIPE_STEM, type TPage } from './read-page.ts';
import { compoundsOf } from './selector-parts.ts';

/** The class that lets a styled component be a selector. */
export const COMPONENT_CLASS: RegExp = /* @__PURE__ */ new RegExp(`^e${HASH}$`);

/** How `ref`, and a sheet that is used both ways, select one name. */
const EITHER_WAY = /:is\((\.[^\s,()]+),\s*(\[data-([-\w]+)~="[^"]+"\])\)/g;
const NAME = /\.((?:[-\w\x80-\uffff])+)|\[data-([-\w]+)~="([^"]+)"\]/g;

export const classesOf = (element: Element): string[] => element.getAttribute('class')?.match(/\S+/g) ?? [];

/** The key of the sheet or recipe that a class belongs to. */
export function keyOfClass({ keys }: TPage, className: string): string | undefined {
  const recipe = RECIPE_STEM.exec(className)?.[0];
  if (recipe && keys.has(recipe)) return recipe;
  for (const key of keys.values()) if (className.toLowerCase().startsWith(`${key.toLowerCase()}-`)) return key;
}

export const keyOfAttribute = ({ keys }: TPage, name: string): string | undefined =>
  name.startsWith('data-') ? keys.get(name.slice('data-'.length)) : undefined;

/** An element's classes from Emotion's API, with that of its styled component. */
export function styleClassesOf(page: TPage, element: Element): string[] {
  const classes = classesOf(element);
  if (!classes.some((name) => page.styles.has(name))) return [];
  // The last pattern is for a `target` that Emotion's Babel plugin has named.
  return classes.filter((name) => page.styles.has(name) || COMPONENT_CLASS.test(name) || /^e[a-z\d]{5,}\d$/.test(name));
}

/** An element's names from makers and recipes. An attribute's are spelt as the classes would be. */
export function sheetNamesOf(page: TPage, element: Element): string[] {
  return [...element.attributes].flatMap(({ name, value }) => {
    if (name === 'class') return classesOf(element).filter((each) => keyOfClass(page, each));
    const key = keyOfAttribute(page, name);
    return key ? (value.match(/\S+/g) ?? []).map((token) => `${key}-${token}`) : [];
  });
}

/** Every class that `selector` mentions, and every name of a maker's attribute as a class. */
export const namesIn = (page: TPage, selector: string): string[] =>
  Array.from(selector.matchAll(NAME), ([, className, key, token]) => className ?? `${page.keys.get(key!)}-${token}`);

/** `selector` with each name in one spelling: as an attribute for the lower-case keys in `asAttributes`. */
export const oneWay = (selector: string, asAttributes?: ReadonlySet<string>): string =>
  selector.replace(EITHER_WAY, (_, className, attribute, key) => (asAttributes?.has(key) ? attribute : className));

/** For each compound of `selector`, the makers' names that an element must have to match it. */
export const requiredNames = (page: TPage, selector: string): string[][] =>
  compoundsOf(oneWay(selector)).map((parts) =>
    parts.flatMap(({ text, pseudo }) => (pseudo ? [] : namesIn(page, text))).filter((name) => keyOfClass(page, name)),
  );

/** The makers' names on `element` and on all that a selector can ask for on the way to it. */
export function namesAround(page: TPage, element: Element): string[] {
  const names: string[] = [];
  for (let at: Element | null = element; at; at = at.previousElementSibling ?? at.parentElement) {
    names.push(...sheetNamesOf(page, at));
  }
  return names;
}
