import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/astro-middleware.ts'],
  platform: 'node',
  fixedExtension: false,
  hash: false,
  // The extractor is source in another workspace, and only this mode writes its declarations.
  dts: { eager: true },
});
