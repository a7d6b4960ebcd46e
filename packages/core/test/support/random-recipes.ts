// Random recipes whose styles all compete, and the same rules written out as one plain stylesheet.
import * as fc from 'fast-check';

export const PROPERTIES = ['top', 'left', 'order'];
/** In a frame 800px wide, of elements that all have `data-on`. */
const CONDITIONS = { wide: '@media (width >= 500px)', huge: '@media (width >= 5000px)', on: '&[data-on]' };
const VALUES = ['a', 'b', 'c'];

const style = fc.record({ properties: fc.subarray(PROPERTIES), hasForeignRule: fc.boolean() });
const values = fc.subarray(VALUES, { minLength: 1 });
const value = fc.constantFrom(...VALUES);

export const recipeShape = fc.record({
  base: style,
  variants: fc.array(fc.tuple(style, style, style), { minLength: 1, maxLength: 3 }),
  compounds: fc.array(fc.tuple(style, values, fc.option(values)), { maxLength: 3 }),
});

const chosen = fc.oneof(value, fc.record({ base: value, wide: value, huge: value, on: value }, { requiredKeys: [] }));

export const recipeProps = fc.record({ v0: chosen, v1: chosen, v2: chosen }, { requiredKeys: [] });

/** The options for a shape. Each declaration has a value of its own, so a computed style names the winner. */
export function configOf({ base, variants, compounds }, start) {
  let count = start;
  const styleOf = ({ properties, hasForeignRule }) => ({
    // Browsers drop one or both of these, so that indexes in the CSSOM differ from ours.
    ...(hasForeignRule && { '::-moz-range-thumb': { top: 0 }, '::-ms-thumb': { top: 0 } }),
    ...Object.fromEntries(properties.map((name) => [name, name === 'order' ? ++count : `${++count}px`])),
  });
  const last = `v${variants.length - 1}`;
  return {
    base: styleOf(base),
    variants: Object.fromEntries(
      variants.map((styles, at) => [
        `v${at}`,
        Object.fromEntries(VALUES.map((name, index) => [name, styleOf(styles[index])])),
      ]),
    ),
    compoundVariants: compounds.map(([css, first, second]) => ({
      v0: first,
      ...(second && { [last]: second }),
      css: styleOf(css),
    })),
    conditions: CONDITIONS,
  };
}

const CHOICES = ['base', ...Object.keys(CONDITIONS)];

function ruleOf(selector, conditions, styles) {
  const declarations = PROPERTIES.flatMap((name) => (name in styles ? `${name}:${styles[name]}` : [])).join(';');
  const keys = conditions.flatMap((name) => CONDITIONS[name] ?? []);
  const rule = `${selector}${keys.includes(CONDITIONS.on) ? '[data-on]' : ''}{${declarations}}`;
  return keys.reduce((inner, key) => (key[0] === '@' ? `${key}{${inner}}` : inner), rule);
}

/** The plain rules that `props` call for, in the promised order, for the elements of the class `name`. */
export function plainRules({ base, variants, compoundVariants }, props, name) {
  const choicesOf = (variant) => (typeof props[variant] === 'object' ? props[variant] : { base: props[variant] });
  const rules = [ruleOf(`.${name}`, [], base)];
  for (const variant in variants) {
    for (const condition of CHOICES) {
      const styles = variants[variant][choicesOf(variant)[condition]];
      if (styles) rules.push(ruleOf(`.${name}`, [condition], styles));
    }
  }
  for (const { css, ...wanted } of compoundVariants) {
    let sets = [[]];
    for (const variant in wanted) {
      const found = CHOICES.filter((condition) => wanted[variant].includes(choicesOf(variant)[condition]));
      if (found[0] !== 'base') sets = sets.flatMap((set) => found.map((condition) => [...set, condition]));
    }
    rules.push(...sets.map((set) => ruleOf(`.${name}`, set, css)));
  }
  return rules.join('');
}

export const lookOf = (style) => PROPERTIES.map((name) => style[name]).join();
