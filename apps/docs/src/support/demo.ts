/** The components in `samples/start/<framework>/` that a page can run. */
export type TDemo = 'labels' | 'stars';

export type TStartDemo = (host: HTMLElement, demo: TDemo) => unknown;
