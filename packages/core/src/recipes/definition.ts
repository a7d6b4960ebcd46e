// A recipe's options with those that it extends merged in, and checked.
import { hash } from '../compiler/hash.ts';
import { isToken } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import type { TAnyConfig } from './config.ts';

/** Where a recipe has its options, for any copy of the library. */
export const CONFIG = Symbol.for('effcss.recipe.v1');

export interface TVariant {
  name: string;
  /** The styles of each value: those that it inherits, then its own. */
  values: Map<string, unknown[]>;
  fallback?: unknown;
}

export interface TDefinition {
  label: string;
  configs: TAnyConfig[];
  variants: Map<string, TVariant>;
  /** Names, with their at-rules or selectors. */
  conditions: [name: string, key: string][];
  compounds: Record<string, unknown>[];
  layer?: string;
}

/** The options of `config`, after those of all that it extends. Each counts once. */
function lineOf(config: TAnyConfig, label: string, open: TAnyConfig[] = []): TAnyConfig[] {
  if (!config || open.includes(config)) {
    fail(`${label} extends itself, or something that is not a recipe. Check its imports for a cycle.`);
  }
  const parents = ('extend' in config ? [config.extend].flat() : []) as ({ [CONFIG]: TAnyConfig } | undefined)[];
  return [
    ...new Set(parents.flatMap((parent) => lineOf(parent?.[CONFIG] as TAnyConfig, label, [...open, config]))),
    config,
  ];
}

export function define(config: TAnyConfig): TDefinition {
  const label = `Recipe "${config.name ?? 'anonymous'}"`;
  const configs = lineOf(config, label);
  const merged = (option: 'conditions' | 'defaultVariants'): Record<string, string> =>
    Object.assign({}, ...configs.map((each) => each[option]));
  const defaults = merged('defaultVariants');
  const variants = new Map<string, TVariant>();
  for (const each of configs) {
    for (const [name, styles] of Object.entries(each.variants ?? {})) {
      const values = variants.get(name)?.values ?? new Map<string, unknown[]>();
      for (const value in styles) values.set(value, [...(values.get(value) ?? []), styles[value]]);
      const isBoolean = values.has('true') || values.has('false');
      variants.set(name, {
        name,
        values,
        fallback: defaults[name] === undefined && isBoolean ? false : defaults[name],
      });
    }
  }
  const compounds = configs.flatMap((each) => each.compoundVariants ?? []);
  for (const name of compounds.flatMap(Object.keys)) {
    if (name !== 'css' && !variants.has(name)) {
      fail(`${label} has a compound of "${name}", which is not one of its variants. Declare it, or correct the name.`);
    }
  }
  const layer = configs.findLast((each) => each.layer)?.layer;
  return { label, configs, variants, conditions: Object.entries(merged('conditions')), compounds, layer };
}

/** Text that is safe in a class name and reads back one way only. */
export const toWord = (text: string): string => text.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`);

/** From content alone, and from no provider's settings: a recipe that is called directly knows no provider. */
export function keyOf({ configs }: TDefinition): string {
  const { name } = configs.at(-1)!;
  const text = JSON.stringify(configs, (_, value: unknown) => (isToken(value) ? `${value}` : value));
  return `r${hash(text)}${name ? `-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}` : ''}`;
}
