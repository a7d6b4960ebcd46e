/** A way to style an element. `directive` is also Svelte's action and Solid's ref. */
export type TForm = 'classes' | 'attrs' | 'css' | 'directive' | 'attachment' | 'use';

export interface TFramework {
  name: string;
  /** The folder in `drivers/`. */
  driver: 'react' | 'vue' | 'svelte' | 'solid' | 'angular';
  /** Built with the packages of `previous/`. */
  isPrevious?: boolean;
  /** The forms that a server renders too. */
  serverForms: TForm[];
  /** The forms that run in a browser only. */
  browserForms: TForm[];
}

const HOOKS: TForm[] = ['classes', 'attrs', 'css'];

export const FRAMEWORKS: TFramework[] = [
  { name: 'react-19', driver: 'react', serverForms: HOOKS, browserForms: [] },
  { name: 'react-18', driver: 'react', isPrevious: true, serverForms: HOOKS, browserForms: [] },
  { name: 'vue', driver: 'vue', serverForms: [...HOOKS, 'directive'], browserForms: [] },
  { name: 'svelte', driver: 'svelte', serverForms: HOOKS, browserForms: ['directive', 'attachment'] },
  { name: 'solid-2', driver: 'solid', serverForms: HOOKS, browserForms: ['directive'] },
  { name: 'solid-1', driver: 'solid', isPrevious: true, serverForms: HOOKS, browserForms: ['directive', 'use'] },
  { name: 'angular', driver: 'angular', serverForms: [...HOOKS, 'directive'], browserForms: [] },
];
