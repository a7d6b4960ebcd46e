import { effcss } from '@effcss/vite';
import react from '@vitejs/plugin-react';
import { hasMaps, options } from './setup.js';

export default {
  plugins: [react(), options && effcss(options)],
  resolve: { alias: { '~': `${import.meta.dirname}/src` } },
  build: { sourcemap: hasMaps },
};
