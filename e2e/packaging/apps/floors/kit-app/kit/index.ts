import { recipe } from '@effcss/core';

export { default as Box } from './Box.svelte';
export { card } from './card.css.ts';

export const box = recipe({ base: { top: 1 } });
