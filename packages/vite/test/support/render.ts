// Prints what a project's `server.ts` renders in development. A server's modules leave their settings in its process.
import { createServer } from 'vite';
import { effcss } from '../../src/index.ts';

const options = JSON.parse(process.argv[2]!);
const server = await createServer({
  configFile: false,
  logLevel: 'error',
  plugins: options ? [effcss(options)] : [],
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
await server.ssrLoadModule('/server.ts');
await server.close();
