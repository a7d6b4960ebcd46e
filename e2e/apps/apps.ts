import { fileURLToPath } from 'node:url';

/** One page of an app. */
export interface TRoute {
  /** From the site's `base`. */
  path: string;
  /** The text of the link to it. */
  link: string;
  /** An element that shows the page is whole. */
  ready: string;
  /** The named sheets that its response holds, and no others. */
  sheets: string[];
  /** The tones of the recipe `pill` that it shows, each on the element with that id. */
  tones: string[];
}

/** A set of routes that are linked to one another. */
export interface TSite {
  name: string;
  /** The folder under `examples`. */
  app: string;
  base?: string;
  routes: TRoute[];
  /** Built ahead: no nonce, and no requests of its own. */
  isStatic?: boolean;
  /** Its first route sends the chart's sheet after the head. */
  streams?: boolean;
}

const routes = (inAll: string[] = [], atHome: string[] = []): TRoute[] => [
  {
    path: '',
    link: 'Tasks',
    ready: '#chart',
    sheets: ['shell', 'list', 'chart', ...inAll, ...atHome],
    tones: ['open', 'done'],
  },
  { path: '/about', link: 'About', ready: '#badge', sheets: ['shell', 'notice', 'badge', ...inAll], tones: ['info'] },
];

const mui = (inAll: string[] = []): TRoute => ({
  path: '/mui',
  link: 'MUI',
  ready: '#filters',
  sheets: ['shell', ...inAll],
  tones: [],
});

export const SITES: TSite[] = [
  { name: 'Next, App Router', app: 'next', routes: [...routes([], ['notice']), mui()], streams: true },
  { name: 'Next, Pages Router', app: 'next', base: '/pages', routes: routes() },
  { name: 'Gatsby', app: 'gatsby', routes: [...routes(['footer']), mui(['footer'])], isStatic: true },
  { name: 'Nuxt', app: 'nuxt', routes: routes(), streams: true },
  { name: 'SvelteKit', app: 'sveltekit', routes: routes() },
  { name: 'Solid', app: 'solid', routes: routes([], ['notice']), streams: true },
  { name: 'Angular', app: 'angular', routes: routes() },
];

export const SITE_APPS: string[] = [...new Set(SITES.map(({ app }) => app))];

/** These have styles of their own, beside their components, and build with `@effcss/vite`. */
export const SMALL_APPS: string[] = ['astro', 'react-router'];

export const folderOf = (app: string): string => fileURLToPath(new URL(`../../examples/${app}`, import.meta.url));

/** The apps that `EFFCSS_APPS` names, such as `next,nuxt`, or else all. */
export function appsInUse(): string[] {
  const all = [...SITE_APPS, ...SMALL_APPS];
  const names = process.env.EFFCSS_APPS?.split(',') ?? all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`EFFCSS_APPS names "${unknown}". Use any of ${all.join(',')}.`);
  return names;
}
