import effcss from '@effcss/unplugin/esbuild';
import { build } from 'esbuild';

await build({
  entryPoints: ['src/main.tsx'],
  bundle: true,
  outdir: 'dist',
  plugins: [effcss()],
});
