import { createApp } from 'vue';
import Labels from '../samples/start/vue/Labels.vue';
import Stars from '../samples/start/vue/Stars.vue';
import type { TStartDemo } from '../support/demo.ts';

const components = { labels: Labels, stars: Stars };

export const start: TStartDemo = (host, demo) => createApp(components[demo]).mount(host);
