import { defineConfig } from 'tsdown';

// ES modules only. Each entry also exports its function as `module.exports`, which is what `require` then gives.
export default defineConfig({
  entry: ['src/{webpack,rspack,esbuild,next,loader}.ts'],
  platform: 'node',
  fixedExtension: false,
  hash: false,
  treeshake: { moduleSideEffects: 'no-external' },
  deps: { neverBundle: ['webpack', 'esbuild'] },
  // Oxc needs no program, which would hold the types of every bundler.
  dts: { generator: 'oxc', entry: ['src/*.ts', '!src/loader.ts'] },
});
