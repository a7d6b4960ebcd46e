// The sparse workload: 60 components of 40 variants and an atomic set of 2,000, of which a page uses a tenth.
import { cardStyles } from './card.ts';
import { kebab } from './harness/kebab.ts';
import { times } from './probes/work.ts';

export type TStyle = Record<string, string | Record<string, string>>;
export type TProps = Record<string, string>;

export interface TComponent {
  base: TStyle;
  variants: Record<string, Record<string, TStyle>>;
}

/** One element of the page, and some of what it must compute. */
export interface TUse {
  component: number;
  props: TProps;
  expected: Record<string, string>;
}

const COMPONENTS = 60;
/** Each has ten values, which set these properties. */
const VARIANTS = {
  size: ['paddingTop', 'paddingBottom'],
  inset: ['paddingLeft', 'paddingRight'],
  text: ['wordSpacing', 'letterSpacing'],
  ring: ['outlineOffset', 'textUnderlineOffset'],
};
/** Each has a hundred steps. */
const ATOMS = {
  mt: 'marginTop',
  mr: 'marginRight',
  mb: 'marginBottom',
  ml: 'marginLeft',
  pt: 'paddingTop',
  pr: 'paddingRight',
  pb: 'paddingBottom',
  pl: 'paddingLeft',
  t: 'top',
  r: 'right',
  b: 'bottom',
  l: 'left',
  minW: 'minWidth',
  minH: 'minHeight',
  maxW: 'maxWidth',
  maxH: 'maxHeight',
  gapX: 'columnGap',
  gapY: 'rowGap',
  basis: 'flexBasis',
  indent: 'textIndent',
};

const fromKeys = <T>(keys: string[], valueOf: (key: string, at: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, at) => [key, valueOf(key, at)]));

const valuesOf = (count: number, properties: string[], first: number): Record<string, TStyle> =>
  fromKeys(
    times(count, (step) => `v${step}`),
    (_, step) => fromKeys(properties, () => `${first + step}px`),
  );

const component = (n: number): TComponent => ({
  base: cardStyles(n).base,
  variants: Object.fromEntries(Object.entries(VARIANTS).map(([name, all]) => [name, valuesOf(10, all, n * 10 + 1)])),
});

const atomicSet = (): TComponent => ({
  base: {},
  variants: Object.fromEntries(Object.entries(ATOMS).map(([name, one]) => [name, valuesOf(100, [one], 1)])),
});

/** One value of each variant of each component, and every tenth atom on an element of its own, in no order. */
function choices(): Omit<TUse, 'expected'>[] {
  const atoms = Object.keys(ATOMS);
  return [
    ...times(COMPONENTS, (n) => ({
      component: n,
      props: fromKeys(Object.keys(VARIANTS), (_, at) => `v${(n + at * 3) % 10}`),
    })),
    ...times(200, (n) => ({
      component: COMPONENTS,
      props: { [atoms[(n * 7) % 20]!]: `v${(Math.floor(n / 20) * 30 + (n % 20)) % 100}` },
    })),
  ];
}

export function createSparsePage(): { components: TComponent[]; uses: TUse[] } {
  const components = [...times(COMPONENTS, component), atomicSet()];
  const uses = choices().map((use): TUse => {
    const { base, variants } = components[use.component]!;
    const chosen = Object.entries(use.props).flatMap(([name, value]) => Object.entries(variants[name]![value]!));
    const ofBase = Object.entries(base).filter(([name]) => name === 'minWidth');
    const expected = Object.fromEntries([...ofBase, ...chosen].map(([name, value]) => [kebab(name), value as string]));
    return { ...use, expected };
  });
  // Gives whole strings, as literals in a module are.
  return JSON.parse(JSON.stringify({ components, uses }));
}
