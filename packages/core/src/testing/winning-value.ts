// The declaration that decides a property, among the rules written for one element.
import { classesOf, namesAround, namesIn, oneWay, requiredNames, sheetNamesOf, styleClassesOf } from './names.ts';
import { isAtRule, walkBlocks, type TBlock } from './parse.ts';
import { readPage, type TPage } from './read-page.ts';
import { compoundsOf, selectorsIn, specificityOf } from './selector-parts.ts';
import { compact, squeeze } from './text.ts';

const isLayer = (prelude: string): boolean => /^@layer\b/i.test(prelude);
const withoutSpaces = (text: string): string => text.replace(/\s/g, '').toLowerCase();

/** With no `media`, only rules that always apply count. */
function meetsMedia(around: string[], media = ''): boolean {
  const conditions = around.filter((prelude) => !isLayer(prelude)).map(withoutSpaces);
  const wanted = withoutSpaces(media);
  if (!wanted || !conditions[0]) return !wanted && !conditions[0];
  if (conditions.length > 1) return conditions.every((each) => wanted.includes(each.replace(/^@media/, '')));
  return (wanted[0] === '@' || conditions[0].startsWith('@media')) && conditions[0].includes(wanted);
}

/** Gives the layers around a rule as numbers, so that the higher list wins. */
function createLayerRank(rules: TBlock[]): (around: string[]) => number[] {
  const namesOf = (prelude: string): readonly string[] => selectorsIn(prelude.slice('@layer'.length));
  const pathOf = (around: string[]): string[] => around.filter(isLayer).flatMap((each) => namesOf(each)[0]!.split('.'));
  const stepsOf = (path: string[]): string[] => path.map((_, index) => path.slice(0, index + 1).join('.'));

  const order: string[] = [];
  for (const [{ prelude }, around] of walkBlocks(rules)) {
    if (!isLayer(prelude)) continue;
    for (const name of namesOf(prelude)) order.push(...stepsOf([...pathOf(around), ...name.split('.')]));
  }
  // What is in no further layer beats what is.
  return (around) => [...stepsOf(pathOf(around)).map((step) => order.indexOf(step)), Infinity];
}

function isAtLeast(rank: number[], other: number[]): boolean {
  const at = rank.findIndex((value, index) => value !== other[index]);
  return at < 0 || rank[at]! > other[at]!;
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A selector that this engine does not know styles nothing in it.
    return false;
  }
}

/** Tells whether a selector is written for `element`: for the element as it is, or else for `target`. */
function createSelectorTest(page: TPage, element: Element, target?: string | RegExp): (selector: string) => boolean {
  const classes = classesOf(element);
  const styleClasses = styleClassesOf(page, element);
  const own = new Set(sheetNamesOf(page, element));
  const around = new Set(namesAround(page, element));

  // The bars keep a space at either end, which is a combinator.
  const isTarget = (selector: string): boolean =>
    typeof target === 'string'
      ? squeeze(selector).includes(squeeze(`|${target}|`).slice(1, -1))
      : [selector, compact(selector)].some((text) => text.search(target!) >= 0);

  return (selector) => {
    if (namesIn(page, selector).some((name) => styleClasses.includes(name))) {
      if (target) return isTarget(selector);
      // As in Emotion: it ends in a class of the element, whatever it asks of the ancestors.
      return classes.some((name) => ` ${compact(selector)}`.endsWith(` .${name}`));
    }
    if (!target) {
      const hasState = compoundsOf(selector)
        .at(-1)!
        .some(({ pseudo }) => pseudo && !/^:(is|where|not)$/.test(pseudo));
      return !hasState && namesIn(page, selector).some((name) => around.has(name)) && matches(element, selector);
    }
    const required = requiredNames(page, selector);
    const isReached = required.some(
      (names, index) =>
        names.length > 0 &&
        names.every((name) => own.has(name)) &&
        required
          .slice(0, index)
          .flat()
          .every((name) => around.has(name)),
    );
    return isReached && [selector, oneWay(selector)].some(isTarget);
  };
}

export function winningValue(
  element: Element,
  property: string,
  target?: string | RegExp,
  media?: string,
): string | undefined {
  const page = readPage([element]);
  const isForElement = createSelectorTest(page, element, target);
  const layerRank = createLayerRank(page.rules);
  let best: { value: string; rank: number[] } | undefined;

  for (const [block, around] of walkBlocks(page.rules)) {
    const value = block.declarations.findLast(([name]) => name === property)?.[1];
    if (value === undefined || isAtRule(block) || !meetsMedia(around, media)) continue;
    for (const selector of selectorsIn(block.prelude).filter(isForElement)) {
      const rank = [...layerRank(around), specificityOf(selector)];
      if (!best || isAtLeast(rank, best.rank)) best = { value, rank };
    }
  }
  return best?.value;
}
