// Records what a built checkout writes, saves and exports. See README.md.
import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from 'effcss-tooling/browsers';
import { build } from 'vite';
import { bundle } from './bundle.ts';
import { openPage } from './open-page.ts';

const [path, name] = process.argv.slice(2);
if (!path || !name) throw new Error('Give the path of a built checkout, and the name of its release.');
const checkout = resolve(path);
const recording = join(import.meta.dirname, 'recordings', name);
const packages = join(checkout, 'e2e/server');
const write = (file: string, text: string): void => writeFileSync(join(recording, file), text);

async function recordKit(): Promise<void> {
  const { effcss } = await import(pathToFileURL(join(checkout, 'packages/vite/dist/index.js')).href);
  await build({
    root: join(import.meta.dirname, 'app/kit'),
    configFile: false,
    plugins: [effcss()],
    build: {
      lib: { entry: 'badge.css.ts', formats: ['es'], fileName: 'kit' },
      outDir: recording,
      emptyOutDir: false,
      rolldownOptions: { external: /^@effcss\// },
    },
  });
}

async function recordPages(): Promise<void> {
  const server = await bundle('server.ts', recording, packages, {
    platform: 'node',
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: "const require = process.getBuiltinModule('module').createRequire(process.execPath);" },
    footer: { js: 'console.log(JSON.stringify(pages));' },
  });
  const pages = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module'], { input: server, encoding: 'utf8' }),
  );
  for (const [page, html] of Object.entries<string>(pages)) write(`${page}.html`, html);
}

async function recordChoice(): Promise<void> {
  const browser = await launchChromium();
  try {
    const { page } = await openPage(browser, readFileSync(join(recording, 'plain.html'), 'utf8'));
    await page.addScriptTag({ content: await bundle('client.ts', recording, packages) });
    await page.evaluate(`useStyleProvider().theme.switch('sand'); useStyleProvider().scheme = 'light'`);
    const { origins } = await page.context().storageState();
    write('storage.json', `${JSON.stringify(origins[0].localStorage)}\n`);
  } finally {
    await browser.close();
  }
}

/** A module that compiles only while each name is exported, and each value is still a value. */
function recordNames(): void {
  const entries = globSync(join(checkout, 'e2e/packaging/exports/*.txt'))
    .toSorted()
    .flatMap((file) => readFileSync(file, 'utf8').trim().split('\n\n'));
  const statements = entries.flatMap((entry, index) => {
    const [specifier, ...names] = entry.split('\n  ');
    return [
      `import * as entry${index} from '${specifier}';`,
      `void entry${index};`,
      ...names.map((each) =>
        each.startsWith('type ')
          ? `export { ${each} as ${each.slice('type '.length)}${index} } from '${specifier}';`
          : `void entry${index}.${each};`,
      ),
    ];
  });
  write('names.ts', `${statements.join('\n')}\n`);
}

mkdirSync(recording, { recursive: true });
await recordKit();
await recordPages();
await recordChoice();
recordNames();
