import type { ComponentProps, ElementType, JSX } from 'react';

/**
 * The theme's type. It is empty until you extend it.
 * @example declare module '@effcss/react' { interface Theme { accent: string } }
 */
export interface Theme {}

/** The props that JSX takes for a component or tag. */
export type PropsOf<C extends ElementType> = JSX.LibraryManagedAttributes<C, ComponentProps<C>>;
