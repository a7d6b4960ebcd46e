// A recipe's options with those that it extends merged in, and checked.
import { hash } from '../compiler/hash.ts';
import { isRules, isToken } from '../compiler/token.ts';
import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { assertLayer } from '../host/layers.ts';
import { innerOf } from './inner.ts';
import { checkOptions } from './mistakes.ts';
import { spell } from './spell.ts';

export type TAnyProps = Record<string, unknown>;

/** A recipe's options as the engine reads them, whatever their types were. */
export interface TAnyConfig {
  name?: string;
  layer?: string;
  slots?: readonly string[];
  base?: unknown;
  variants?: Record<string, TAnyProps>;
  compoundVariants?: readonly TAnyProps[];
  defaultVariants?: TAnyProps;
  requiredVariants?: readonly string[];
  conditions?: Record<string, string>;
  extend?: unknown;
}

export interface TValue {
  variant: TVariant;
  key: string;
  index: number;
  /** Those that it inherits, then its own. */
  styles: unknown[];
}

export interface TVariant {
  name: string;
  index: number;
  /** What `variants` lists. */
  listed: unknown[];
  /** By key, and also by the boolean or number that the key spells. */
  values: Map<unknown, TValue>;
  /** What an omitted prop stands for. */
  fallback?: unknown;
  /** What an omitted `base` stands for. */
  plainFallback?: unknown;
}

export interface TDefinition {
  label: string;
  /** Its own options come last. */
  configs: TAnyConfig[];
  variants: Map<string, TVariant>;
  /** Names, with their at-rules or selectors. */
  conditions: [name: string, key: string][];
  compounds: TAnyProps[];
  layer?: string;
}

/** In a cycle of imports, a recipe is `undefined`. */
export const parentsOf = (config: TAnyConfig): unknown[] => ('extend' in config ? [config.extend].flat() : []);

/** The options of `config`, after those of all that it extends. Each counts once. */
function lineOf(config: TAnyConfig, label: string): TAnyConfig[] {
  const seen = new Set<TAnyConfig>();
  const line = new Set<TAnyConfig>();
  const visit = (each?: TAnyConfig): void => {
    if (line.has(each!)) return;
    if (!each || seen.has(each)) {
      fail(`${label} extends itself, or something that is not a recipe. Check its imports for a cycle.`);
    }
    seen.add(each);
    for (const parent of parentsOf(each).map(innerOf)) {
      if (parent && !parent.config) {
        fail(
          `${label} extends a recipe that was extracted. Define it at a module's top level, or put its parent's file in the plugin's "exclude".`,
        );
      }
      visit(parent?.config);
    }
    line.add(each);
  };
  visit(config);
  return [...line];
}

function valueIn(variant: TVariant, key: string): TValue {
  const { values, listed } = variant;
  if (!values.has(key)) {
    const spelt = spell(key);
    const value = { variant, key, index: listed.push(spelt) - 1, styles: [] };
    values.set(key, value).set(spelt, value);
  }
  return values.get(key)!;
}

export function define(config: TAnyConfig): TDefinition {
  if (isDev && process.env.NODE_ENV !== 'production') checkOptions(config);
  const label = `Recipe "${config.name ?? 'anonymous'}"`;
  const configs = lineOf(config, label);
  const variants = new Map<string, TVariant>();
  let conditions: Record<string, string> = {};
  let layer: string | undefined;

  for (const each of configs) {
    conditions = { ...conditions, ...each.conditions };
    if (each.layer !== undefined) layer = assertLayer(each.layer);
    for (const [name, styles] of Object.entries(each.variants ?? {})) {
      const variant = variants.get(name) ?? { name, index: variants.size, listed: [], values: new Map() };
      variants.set(name, variant);
      for (const key in styles) valueIn(variant, key).styles.push(styles[key]);
    }
  }

  for (const variant of variants.values()) {
    const { name, values } = variant;
    let omitted: false | undefined;
    // A boolean that declares one value still has the other.
    if (values.has(true) || values.has(false)) {
      valueIn(variant, 'true');
      valueIn(variant, 'false');
      omitted = false;
    }
    const fallback = configs.map((each) => each.defaultVariants?.[name]).findLast((each) => each !== undefined);
    const { base = omitted } = isRules(fallback) ? fallback : { base: fallback };
    variant.plainFallback = base;
    variant.fallback = fallback ?? base;
  }

  const compounds = configs.flatMap((each) => each.compoundVariants ?? []);
  for (const name of compounds.flatMap(Object.keys)) {
    if (name !== 'css' && !variants.has(name)) {
      fail(`${label} has a compound of "${name}", which is not one of its variants. Declare it, or correct the name.`);
    }
  }
  return { label, configs, variants, conditions: Object.entries(conditions), compounds, layer };
}

/** JSON would drop a key that is `undefined`, which still has a place in the order. */
const toContent = (_: string, value: unknown = '\0'): unknown => (isToken(value) ? `${value}` : value);

/** From content alone, and from no provider's settings: a recipe that is called directly knows no provider. */
export function keyOf({ configs, label }: TDefinition): string {
  const config = configs.at(-1)!;
  // A cycle can only have closed since the recipe was defined.
  const key = `r${hash(JSON.stringify(lineOf(config, label), toContent))}`;
  return config.name ? `${key}-${config.name.toLowerCase().replace(/[^a-z\d]+/g, '-')}` : key;
}
