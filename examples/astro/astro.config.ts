import node from '@astrojs/node';
import react from '@astrojs/react';
import { effcss } from '@effcss/vite';
import { defineConfig } from 'astro/config';

export default defineConfig({
  // #region styles
  vite: { plugins: [effcss()] },
  // #endregion

  adapter: node({ mode: 'standalone' }),
  integrations: [react()],
  devToolbar: { enabled: false },
});
