import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/nuxt.ts', 'src/nuxt/app-plugin.ts', 'src/nuxt/server-plugin.ts'],
  deps: { neverBundle: ['node:url', '@nuxt/schema'] },
  platform: 'neutral',
  fixedExtension: false,
  hash: false,
  // One output per module, so that a bundle keeps only the imports of Vue that it uses.
  unbundle: true,
  dts: true,
});
