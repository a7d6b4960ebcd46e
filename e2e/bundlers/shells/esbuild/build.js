import effcss from '@effcss/unplugin/esbuild';
import { build, context } from 'esbuild';
import { cpSync } from 'node:fs';
import { hasMaps, options } from './setup.js';

const [task, port] = process.argv.slice(2);

const shared = {
  bundle: true,
  minify: task !== 'watch',
  sourcemap: hasMaps,
  loader: { '.svg': 'file' },
  logLevel: 'info',
  plugins: options ? [effcss(options)] : [],
};
const browser = { ...shared, entryPoints: ['src/main.tsx'], format: 'esm', splitting: true, outdir: 'dist' };
const server = { ...shared, entryPoints: ['src/server.tsx'], platform: 'node', outfile: 'server/server.cjs' };

if (task === 'watch') {
  cpSync('public', 'dist', { recursive: true });
  const watcher = await context({ ...browser, entryPoints: { main: 'src/reload.ts' } });
  await watcher.watch();
  await watcher.serve({ host: '127.0.0.1', port: Number(port), servedir: 'dist' });
} else {
  await build(task === 'server' ? server : browser);
}
