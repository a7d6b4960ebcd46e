// The rules of some elements, as a snapshot shows them.
import {
  keyOfAttribute,
  keyOfClass,
  namesAround,
  namesIn,
  oneWay,
  requiredNames,
  sheetNamesOf,
  styleClassesOf,
} from './names.ts';
import { isAtRule, walkBlocks, type TBlock } from './parse.ts';
import type { TPage } from './read-page.ts';
import { selectorsIn } from './selector-parts.ts';
import { compact } from './text.ts';

function printBlock({ prelude, declarations, blocks }: TBlock, indent: string, isFrame = false): string {
  const isKeyframes = prelude.startsWith('@keyframes');
  const head =
    prelude[0] === '@'
      ? prelude.replace(/\s+/g, ' ').replace(/^(@media|@supports)\(/, '$1 (')
      : selectorsIn(prelude)
          .map(compact)
          .join(isFrame ? ', ' : ',\n');
  const body = [
    declarations.map(([property, value]) => `${property}: ${compact(value)};`).join('\n'),
    ...blocks.map((block) => printBlock(block, indent, isKeyframes)),
  ];
  return `${head} {\n${body
    .filter(Boolean)
    .join('\n\n')
    .replace(/^(?=.)/gm, indent)}\n}`;
}

/** The rules that are written for `elements`, sheet by sheet in the order of the markup. */
function rulesFor(page: TPage, elements: Element[]): TBlock[] {
  const carried = elements.flatMap((each) => [...styleClassesOf(page, each), ...sheetNamesOf(page, each)]);
  const sheetOf = (name: string): string => keyOfClass(page, name) ?? name;
  const sheets = [...new Set(carried.map(sheetOf))];
  const places = new Map(carried.map((name) => [name, sheets.indexOf(sheetOf(name))]));
  const present = new Set([...carried, ...namesAround(page, elements[0]!)]);
  // A sheet matches both ways once any test has used it both ways. The snapshot shows the way of these elements.
  const attributes = elements.flatMap((each) => each.getAttributeNames().filter((name) => keyOfAttribute(page, name)));
  const asAttributes = new Set(attributes.map((name) => name.slice('data-'.length)));

  const placeOf = (selector: string): number | undefined =>
    requiredNames(page, selector)
      .flat()
      .every((name) => present.has(name))
      ? namesIn(page, selector)
          .map((name) => places.get(name))
          .find((place) => place !== undefined)
      : undefined;

  /** What is left of a block without the rules for other elements, and the place of its sheet. */
  const narrow = (block: TBlock): { block: TBlock; place: number }[] => {
    const prelude = oneWay(block.prelude, asAttributes);
    if (isAtRule(block)) {
      const place = /^@scope/i.test(prelude) ? placeOf(prelude) : undefined;
      if (place !== undefined) return [{ block: { ...block, prelude }, place }];
      const inner = block.blocks.flatMap(narrow);
      return inner[0] ? [{ block: { ...block, blocks: inner.map((each) => each.block) }, place: inner[0].place }] : [];
    }
    const selectors = selectorsIn(prelude).filter((selector) => placeOf(selector) !== undefined);
    return selectors[0] ? [{ block: { ...block, prelude: selectors.join() }, place: placeOf(selectors[0])! }] : [];
  };

  // The order of the page depends on which tests ran before.
  return page.rules
    .flatMap(narrow)
    .sort((a, b) => a.place - b.place)
    .map(({ block }) => block);
}

/** The keyframes and registered properties with generated names that `css` uses, in the order of their use. */
function definitionsFor(page: TPage, css: string, indent: string): string[] {
  const unused = new Map<string, string>();
  for (const [block] of walkBlocks(page.rules)) {
    const name = /^@(?:keyframes|property)\s+(?:--)?(\S+)/.exec(block.prelude)?.[1];
    if (name && (page.styles.has(name) || page.keys.has(name.replace(/_\d+$/, '').toLowerCase())))
      unused.set(name, printBlock(block, indent));
  }
  const texts = [css];
  // A definition may use another, so the loop also reads those that it adds.
  for (const text of texts) {
    for (const [word] of text.matchAll(/\w[-\w]*/g)) {
      if (unused.has(word)) texts.push(unused.get(word)!);
      unused.delete(word);
    }
  }
  return texts.slice(1);
}

export function printRules(page: TPage, elements: Element[], indent: string): string {
  if (!elements[0]) return '';
  // Two providers may have put the same rule on the page, and the later one counts.
  const printed = rulesFor(page, elements).map((block) => printBlock(block, indent));
  const rules = [...new Set(printed.toReversed())].toReversed().join('\n\n');
  return [...definitionsFor(page, rules, indent), rules].join('\n\n');
}
