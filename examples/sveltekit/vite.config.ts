import { effcss } from '@effcss/vite';
import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: adapter(),
      // SvelteKit's route announcer has a `style` attribute.
      csp: { directives: { 'script-src': ['self'], 'style-src': ['self'], 'style-src-attr': ['unsafe-inline'] } },
    }),
    // `EXTRACT=1` moves recipes, tokens and the sheets of `*.css.ts` files to CSS files. No component changes.
    process.env.EXTRACT === '1' ? effcss() : [],
  ],
});
