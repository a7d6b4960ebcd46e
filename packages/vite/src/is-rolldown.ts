import * as vite from 'vite';

/** Vite 7 has Rollup and esbuild. */
export const isRolldown: boolean = 'rolldownVersion' in vite;
