import starlight from '@astrojs/starlight';
import solid from '@solidjs/vite-plugin';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'astro/config';

const guides = (...names: string[]): string[] => names.map((name) => `guides/${name}`);

export default defineConfig({
  devToolbar: { enabled: false },
  vite: {
    plugins: [vue(), svelte({ configFile: false }), solid({ include: '**/solid/*.tsx' })],
    worker: { format: 'es' },
    // TypeScript and Angular's compiler are large, and load only where they are used.
    build: {
      chunkSizeWarningLimit: 4000,
      rolldownOptions: {
        // "use client" means nothing to a site with no Server Components.
        onLog(level, log, report) {
          if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
        },
      },
    },
  },
  integrations: [
    starlight({
      title: 'EffCSS',
      description: 'CSS in TypeScript, with selectors that the compiler checks',
      customCss: ['./src/styles/site.css'],
      components: {
        SocialIcons: './src/components/HeaderLinks.astro',
        MarkdownContent: './src/components/MarkdownContent.astro',
      },
      expressiveCode: {
        styleOverrides: { borderRadius: '0.5rem', codeFontSize: '0.8125rem', codeLineHeight: '1.6' },
      },
      sidebar: [
        { label: 'Start', items: [{ autogenerate: { directory: 'start' } }, 'playground'] },
        {
          label: 'Write',
          items: guides('recipes', 'tokens', 'contracts', 'style-rules', 'utilities', 'themes', 'patterns', 'cascade'),
        },
        {
          label: 'Ship',
          items: guides('server-rendering', 'extraction', 'kits', 'csp-and-shadow-dom', 'testing', 'hot-reload'),
        },
        { label: 'Compare', items: guides('comparison', 'benchmarks', 'limits') },
        { label: 'Move over', items: guides('from-emotion', 'from-tss-react', 'from-effcss-4') },
        { label: 'API', collapsed: true, items: [{ autogenerate: { directory: 'reference/api' } }] },
        { label: 'Contributors', items: ['reference/architecture'] },
      ],
    }),
  ],
});
