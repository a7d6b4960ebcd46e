import type { ComponentProps, ElementType, JSX } from 'react';

/**
 * The theme's type. It is empty until you extend it.
 * @example declare module '@effcss/react' { interface Theme { accent: string } }
 */
export interface Theme {}

/** The props that JSX takes for a component or tag. */
export type PropsOf<C extends ElementType> = JSX.LibraryManagedAttributes<C, ComponentProps<C>>;

/** `Omit` for each member of a union. */
export type DistributiveOmit<T, Keys> = T extends unknown ? Omit<T, Keys & PropertyKey> : never;

/** `Props` with a `theme` that is always there: their own, or else `T`. */
export type WithTheme<Props, T> = Props & { theme: Props extends { theme: infer Own } ? Exclude<Own, undefined> : T };
