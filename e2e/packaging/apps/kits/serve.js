// Serves the app at `/`, and sends the parent its address and a server's render.
import { effcss } from '@effcss/vite';
import react from '@vitejs/plugin-react';
import { build, createServer, preview } from 'vite';

const { command, jsxImportSource, config } = JSON.parse(process.argv[2]);
const address = { host: '127.0.0.1', port: 0 };
const configure = (more) => ({
  plugins: [react({ jsxImportSource }), effcss()],
  logLevel: 'error',
  ...config,
  ...more,
});

if (command === 'dev') {
  const server = await createServer(configure({ server: address, forceOptimizeDeps: true }));
  await server.listen();
  const { render } = await server.ssrLoadModule('/src/server.jsx');
  process.send({ url: server.resolvedUrls.local[0], html: render() });
} else {
  await build(configure());
  await build(configure({ build: { ssr: 'src/server.jsx', outDir: 'server' } }));
  const server = await preview({ preview: address });
  const { render } = await import('./server/server.js');
  process.send({ url: server.resolvedUrls.local[0], html: render() });
}
