import { defineConfig } from 'tsdown';

// ES modules only. Each entry also exports its function as `module.exports`, which is what `require` then gives.
export default defineConfig({
  entry: ['src/{webpack,rspack,esbuild,next,loader}.ts'],
  platform: 'node',
  fixedExtension: false,
  hash: false,
  // The extractor is source in another workspace, and only this mode writes its declarations.
  dts: { eager: true },
});
