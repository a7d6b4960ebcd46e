/** A recipe's options as the engine reads them, whatever their types were. */
export interface TAnyConfig {
  name?: string;
  layer?: string;
  slots?: readonly string[];
  base?: unknown;
  variants?: Record<string, Record<string, unknown>>;
  compoundVariants?: readonly Record<string, unknown>[];
  defaultVariants?: Record<string, unknown>;
  requiredVariants?: readonly string[];
  conditions?: Record<string, string>;
  extend?: unknown;
}

export type TAnyProps = Record<string, unknown>;
