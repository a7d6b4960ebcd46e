// Serves this app, whose kit is installed as source, and sends the parent its address.
import { effcss } from '@effcss/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, createServer, preview } from 'vite';

const address = { host: '127.0.0.1', port: 0 };
const config = { plugins: [svelte({ configFile: false }), effcss({ runtime: false })], logLevel: 'error' };

if (process.argv[2] === 'build') await build(config);
const server =
  process.argv[2] === 'build'
    ? await preview({ preview: address })
    : await (await createServer({ ...config, server: address })).listen();
process.send({ url: server.resolvedUrls.local[0] });
