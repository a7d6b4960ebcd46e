import { createComponent, render } from '@solidjs/web';
import { Labels } from '../samples/start/solid/Labels.tsx';
import { Stars } from '../samples/start/solid/Stars.tsx';
import type { TStartDemo } from '../support/demo.ts';

const components = { labels: Labels, stars: Stars };

export const start: TStartDemo = (host, demo) => render(() => createComponent(components[demo], {}), host);
