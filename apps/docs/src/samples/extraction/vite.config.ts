import { effcss } from '@effcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [effcss()],
});
