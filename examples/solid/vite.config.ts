import solid from '@solidjs/vite-plugin';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [solid({ ssr: true, start: { middleware: './src/middleware.ts', nodeServer: true } })],
});
