import { createApp } from 'vue';
import Stars from '../samples/start/vue/Stars.vue';

export const start = (host: HTMLElement): unknown => createApp(Stars).mount(host);
