import { effcss } from '@effcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [effcss()],
  build: {
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'kit' },
    rolldownOptions: { external: [/^@effcss\//, /^react/] },
  },
});
