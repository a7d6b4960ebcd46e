// The browser's entry. Its exports become `window.app`.
export { createProvider, useStyleProvider } from '@effcss/core';
export * as driver from '#driver/client';
export { probe } from './probe.ts';
export { box, tag } from './recipes.ts';
export { card, wideCard } from './sheets.ts';
