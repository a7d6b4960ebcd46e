/// <reference types="node" />
// Written on Nuxt's own options and not on `@nuxt/kit`, which every Vue app would then have to install.
import type { TProviderOptions } from '@effcss/core';
import type { Nuxt, NuxtModule } from '@nuxt/schema';
import { fileURLToPath } from 'node:url';

/** The provider's options, under `effcss` in `nuxt.config`. */
export type TNuxtOptions = Omit<TProviderOptions, 'global' | 'emulate' | 'target' | 'nonce'>;

const NAME = '@effcss/vue';
// Not `useAttrs`: Nuxt imports Vue's own under that name.
const COMPOSABLES = ['useAppearance', 'useCss', 'useProvider', 'useRecipe', 'useStyles'];

const pathTo = (file: string): string => fileURLToPath(new URL(file, import.meta.url)).replaceAll('\\', '/');

const pluginFor = (options: TNuxtOptions): string => `
import { defineNuxtPlugin } from '#app';
import { setUpBrowser, setUpServer } from ${JSON.stringify(pathTo('./nuxt/app-plugin.js'))};

export default defineNuxtPlugin({
  name: 'effcss',
  enforce: 'pre',
  setup: (nuxtApp) => (import.meta.server ? setUpServer : setUpBrowser)(nuxtApp, ${JSON.stringify(options)}),
});
`;

function setUp(inline: TNuxtOptions, nuxt: Nuxt): void {
  const { build, buildDir, plugins } = nuxt.options;
  const options = { ...(nuxt.options as { effcss?: TNuxtOptions }).effcss, ...inline };
  const filename = 'effcss-plugin.mjs';
  build.transpile.push(NAME, pathTo('.'));
  build.templates.push({ filename, dst: `${buildDir}/${filename}`, getContents: () => pluginFor(options) });
  plugins.unshift(`${buildDir}/${filename}`);
  nuxt.hook('imports:sources', (presets) => void presets.push({ from: NAME, imports: COMPOSABLES }));

  const { nitro } = nuxt.options as unknown as { nitro: { plugins?: string[] } };
  (nitro.plugins ??= []).push(pathTo('./nuxt/server-plugin.js'));
}

/**
 * The Nuxt module: a provider for each request with its CSS in the response, `v-styles`, and auto-imports.
 * @example export default defineNuxtConfig({ modules: ['@effcss/vue/nuxt'], effcss: { persist: true } });
 */
const effcssModule = Object.assign(setUp, {
  getMeta: () => Promise.resolve({ name: `${NAME}/nuxt`, configKey: 'effcss' }),
}) as unknown as NuxtModule<TNuxtOptions>;

export default effcssModule;
