// A recipe's options with those that it extends merged in, and checked.
import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { assertLayer } from '../host/layers.ts';
import { innerOf } from './inner.ts';
import { checkOptions } from './mistakes.ts';
import type { TPiece } from './pieces.ts';
import { createVariant, type TVariant } from './variant.ts';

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

export interface TDefinition {
  label: string;
  /** Its own options come last. */
  configs: TAnyConfig[];
  variants: TVariant[];
  /** Names, with their at-rules or selectors. */
  conditions: [name: string, key: string][];
  base: TPiece;
  compounds: TAnyProps[];
  /** By rank, once a call has matched them. */
  compoundPieces: Record<string, TPiece>;
  layer?: string;
}

/** In a cycle of imports, a recipe is `undefined`. */
export const parentsOf = (config: TAnyConfig): unknown[] => ('extend' in config ? [config.extend].flat() : []);

/** The options of `config`, after those of all that it extends. Each counts once. */
export function lineOf(config: TAnyConfig, label: string): TAnyConfig[] {
  if (!('extend' in config)) return [config];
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

export const variantNamed = ({ variants }: Pick<TDefinition, 'variants'>, name: string): TVariant | undefined =>
  variants.find((variant) => variant.name === name);

export function define(config: TAnyConfig): TDefinition {
  if (isDev && process.env.NODE_ENV !== 'production') checkOptions(config);
  const label = `Recipe "${config.name ?? 'anonymous'}"`;
  const configs = lineOf(config, label);
  const names: string[] = [];
  const compounds: TAnyProps[] = [];
  let conditions: Record<string, string> | undefined;
  let layer: string | undefined;

  for (const each of configs) {
    if (each.conditions) conditions = { ...conditions, ...each.conditions };
    if (each.layer !== undefined) layer = assertLayer(each.layer);
    if (each.compoundVariants) compounds.push(...each.compoundVariants);
    for (const name in each.variants) if (!names.includes(name)) names.push(name);
  }
  for (const compound of compounds) {
    for (const name in compound) {
      if (name === 'css' || names.includes(name)) continue;
      fail(`${label} has a compound of "${name}", which is not one of its variants. Declare it, or correct the name.`);
    }
  }
  return {
    label,
    configs,
    variants: names.map((name, index) => createVariant(configs, name, index)),
    conditions: conditions ? Object.entries(conditions) : [],
    base: { suffix: '', rank: [], styles: configs.map((each) => each.base), wrappers: [], entry: undefined },
    compounds,
    compoundPieces: {},
    layer,
  };
}
