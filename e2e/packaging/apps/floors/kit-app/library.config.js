import { effcss } from '@effcss/vite';

export default {
  plugins: [effcss({ pre: 'k', theme: { space: 20 } })],
  build: {
    lib: { entry: 'kit/card.css.ts', formats: ['es'], fileName: 'kit' },
    outDir: 'library',
    rollupOptions: { external: ['@effcss/core'] },
  },
};
