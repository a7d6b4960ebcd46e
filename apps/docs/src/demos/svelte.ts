import { mount } from 'svelte';
import Stars from '../samples/start/svelte/Stars.svelte';

export const start = (target: HTMLElement): unknown => mount(Stars, { target });
