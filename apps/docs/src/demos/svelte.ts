import { mount } from 'svelte';
import Labels from '../samples/start/svelte/Labels.svelte';
import Stars from '../samples/start/svelte/Stars.svelte';
import type { TStartDemo } from '../support/demo.ts';

const components = { labels: Labels, stars: Stars };

export const start: TStartDemo = (target, demo) => mount(components[demo], { target });
