import { readFileSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'tsdown';

const csstypeLicence = readFileSync(new URL('./LICENSE', import.meta.resolve('csstype/package.json')), 'utf8');

const shared: UserConfig = {
  entry: [
    'src/index.ts',
    'src/css.ts',
    'src/internal.ts',
    { 'internal/*': 'src/internal/*.ts' },
    { server: 'src/server/index.ts', testing: 'src/testing/index.ts' },
  ],
  platform: 'neutral',
  fixedExtension: false,
  hash: false,
  banner: { dts: `/*! These declarations include types from csstype.\n\n${csstypeLicence}*/` },
};

export default defineConfig([
  // Few files, since a page with no bundler, a development server and Node load each by itself.
  { ...shared, format: ['esm', 'cjs'], dts: true },
  // For Turbopack, one file for each module. Of a file that it needs, it keeps all that any other file imports.
  { ...shared, format: 'esm', unbundle: true, dts: false, outDir: 'dist/modules', clean: false },
]);
