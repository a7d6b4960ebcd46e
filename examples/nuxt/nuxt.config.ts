import { effcss } from '@effcss/vite';

export default defineNuxtConfig({
  // #region styles
  modules: ['@effcss/vue/nuxt'],
  effcss: { persist: true },
  // #endregion

  // `EXTRACT=1` moves recipes, tokens and the sheets of `*.css.ts` files to CSS files. No component changes.
  vite: { plugins: process.env.EXTRACT === '1' ? [effcss()] : [] },

  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  // The first page is streamed and the second is not. Either way, no more set-up is needed.
  experimental: { ssrStreaming: true },
  routeRules: { '/about': { streaming: false } },
});
