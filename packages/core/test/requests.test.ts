// The built package, under a server's load.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const dist = fileURLToPath(new URL('../dist/', import.meta.url));
const IMPORTS = `import { createProvider } from './index.js'; import { injectStyles } from './server.js';`;

test('a worker with no document, process or Buffer streams HTML and CSS', async () => {
  const contents = `${IMPORTS}
    const provider = createProvider({ persist: true });
    const name = provider.cx(({ select }) => ({ [select('a')]: { top: 1 } }), 'a');
    const page = new Response('<head></head><p class="' + name + '">', { headers: { 'content-type': 'text/html' } });
    reply(injectStyles(provider, page).text());`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: dist },
    bundle: true,
    write: false,
    platform: 'neutral',
  });
  const html = await new Promise((reply) =>
    runInNewContext(outputFiles[0].text, { Response, TextDecoder, TextEncoder, TransformStream, reply }),
  );
  expect(html).toMatch(/\.([-\w]+)\{top:1px;?\}.*<\/head><p class="\1">$/);
});

test(
  'over 100,000 requests, each with its own sheet and theme, the heap levels off',
  { timeout: 300_000 },
  async () => {
    const script = `${IMPORTS}
    const shared = ({ select, theme }) => ({ [select('a')]: { color: theme.color } });
    const heaps = [];
    for (let request = 1; request <= 100_000; request++) {
      const provider = createProvider({ attrs: request % 10 ? {} : { color: 'rgb(' + request + ' 0 0)' } });
      provider.use(shared, ({ select }) => ({ [select('a')]: { backgroundImage: 'url(/' + request + '.png)' } }));
      if (!String(provider).includes('/' + request + '.png')) throw new Error('No rule for ' + request);
      if (request % 20_000 === 0) heaps.push((gc(), process.memoryUsage().heapUsed));
    }
    console.log(JSON.stringify(heaps));`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--expose-gc', '--input-type=module', '-e', script],
      {
        cwd: dist,
        env: { NODE_ENV: 'production' },
      },
    );
    const heaps = JSON.parse(stdout);
    // Keeping as little as 25 bytes of each request would reach this bound.
    expect(heaps.at(-1) - heaps[0]).toBeLessThan(2e6);
  },
);
