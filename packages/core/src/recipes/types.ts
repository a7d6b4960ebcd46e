import type { TAnyConfig, TAnyProps } from './config.ts';

/** Any recipe or slot recipe. */
export type TAnyRecipe = (props?: never) => unknown;

export type TCreateRecipe = (config: TAnyConfig) => (props?: TAnyProps) => string;

export type TCreateSlotRecipe = (config: TAnyConfig) => (props?: TAnyProps) => Readonly<Record<string, string>>;
