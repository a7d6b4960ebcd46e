import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const csstypeLicence = readFileSync(new URL('./LICENSE', import.meta.resolve('csstype/package.json')), 'utf8');

export default defineConfig({
  entry: [
    'src/index.ts',
    'src/css.ts',
    'src/internal.ts',
    { 'internal/*': 'src/internal/*.ts' },
    { server: 'src/server/index.ts', testing: 'src/testing/index.ts' },
  ],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  fixedExtension: false,
  hash: false,
  dts: true,
  banner: { dts: `/*! These declarations include types from csstype.\n\n${csstypeLicence}*/` },
});
