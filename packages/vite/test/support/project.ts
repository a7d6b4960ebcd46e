// Writes a small project to disk, and builds or serves it with Vite.
import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { build, createServer, mergeConfig, preview, type InlineConfig, type PluginOption, type Rolldown } from 'vite';
import { onTestFinished } from 'vitest';

export const TEMP = join(import.meta.dirname, '../../.temp');

// The frameworks' plugins change their ways in tests.
delete process.env['VITEST'];

export const FRAMEWORKS = {
  react: async () => (await import('@vitejs/plugin-react')).default(),
  vue: async () => (await import('@vitejs/plugin-vue')).default(),
  svelte: async () => (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
  solid: async () => (await import('@solidjs/vite-plugin')).default(),
};

const HTML = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.ts"></script>`;

/** The files of `test/app`, with `files` over them. Its entry is `main.ts`. */
export function createProject(files: Record<string, string>) {
  mkdirSync(TEMP, { recursive: true });
  const folder = mkdtempSync(join(TEMP, 'project-'));
  const root = join(folder, 'app');
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));

  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  cpSync(join(import.meta.dirname, '../app'), root, { recursive: true });
  // Its own manifest, or the files would count as free of side effects, as this package is.
  for (const [name, text] of Object.entries({ '../package.json': '{"type":"module"}', 'index.html': HTML, ...files }))
    write(name, text);

  const configOf = (plugins: PluginOption[], more: InlineConfig): InlineConfig =>
    mergeConfig(
      {
        root,
        plugins,
        configFile: false,
        logLevel: 'silent',
        cacheDir: join(folder, '.vite'),
        // As when Vite is started in the project: paths from there go into the hashes of chunks.
        build: { rolldownOptions: { cwd: root } },
        resolve: { alias: { '~styles': join(root, 'styles') } },
        server: { host: '127.0.0.1', port: 0 },
        preview: { host: '127.0.0.1', port: 0 },
      },
      more,
    );

  return {
    root,
    write,
    async edit(name: string, from: string, to: string) {
      // Vite's watcher drops a change that comes within 50 ms of the last one to that file.
      await setTimeout(200);
      write(name, readFileSync(join(root, name), 'utf8').replace(from, to));
    },

    /** Builds for production, and gives the text of each file by its name. */
    async build(plugins: PluginOption[], more: InlineConfig = {}) {
      process.env['NODE_ENV'] = 'production';
      await build(configOf(plugins, more));
      const dist = join(root, 'dist');
      const names = globSync('**', { cwd: dist }).filter((name) => statSync(join(dist, name)).isFile());
      return Object.fromEntries(names.toSorted().map((name) => [name, readFileSync(join(dist, name), 'utf8')]));
    },

    async watch(plugins: PluginOption[]) {
      process.env['NODE_ENV'] = 'production';
      const watcher = (await build(configOf(plugins, { build: { watch: {} } }))) as Rolldown.RolldownWatcher;
      onTestFinished(() => watcher.close());
    },

    /** Serves the last build, and gives its address. */
    async preview(headers: Record<string, string> = {}) {
      const server = await preview(configOf([], { preview: { headers } }));
      onTestFinished(() => server.close());
      return server.resolvedUrls!.local[0]!;
    },

    async serve(plugins: PluginOption[], more: InlineConfig = {}) {
      process.env['NODE_ENV'] = 'development';
      const server = await createServer(configOf(plugins, more));
      onTestFinished(() => server.close());
      await server.listen();
      return { server, url: server.resolvedUrls!.local[0]! };
    },
  };
}

/** The text of all output files with this extension. */
export const textOf = (output: Record<string, string>, extension: string) =>
  Object.entries(output)
    .flatMap(([name, text]) => (name.endsWith(extension) ? [text] : []))
    .join('\n');
