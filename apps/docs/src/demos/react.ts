import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Labels } from '../samples/start/react/Labels.tsx';
import { Stars } from '../samples/start/react/Stars.tsx';
import type { TStartDemo } from '../support/demo.ts';

const components = { labels: Labels, stars: Stars };

export const start: TStartDemo = (host, demo) => createRoot(host).render(createElement(components[demo]));
