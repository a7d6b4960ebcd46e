// Serves the built site on PORT, or on the first free port from 4321.
import { fileURLToPath } from 'node:url';

process.env.ASTRO_TELEMETRY_DISABLED = '1';
const { preview } = await import('astro');

const { port } = await preview({
  root: fileURLToPath(new URL('..', import.meta.url)),
  configFile: false,
  logLevel: 'error',
  server: { port: Number(process.env.PORT ?? 4321), host: process.env.HOST },
});
console.log(`The EffCSS manual is at http://localhost:${port}/`);
