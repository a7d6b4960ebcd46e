// All that the suite knows of each bundler. Their configurations are in `shells`.

export interface TDriver {
  /** The folders of `shells` that are laid over the app. */
  shells: string[];
  /** The path of the home page, under each router. */
  homes: string[];
  /** Each command is a script for Node, and its arguments. */
  build: string[];
  develop(port: string): string[];
  /** Builds the script in `server`, which prints the home page. Not for a framework, which has `start`. */
  buildServer?: string[];
  /** Serves a build. Without it, `public` and `dist` are served as files. */
  start?(port: string): string[];
  splitsCss: boolean;
  /** An edit reaches the page with no reload. */
  isHot: boolean;
}

export const HOST = '127.0.0.1';

const bin = (path: string): string => `${import.meta.dirname}/../node_modules/${path}`;

const VITE = bin('vite/bin/vite.js');
const NEXT = bin('next/dist/bin/next');

const webpackLike = (shell: string, cli: string): TDriver => ({
  shells: ['spa', 'static-html', shell],
  homes: ['/'],
  build: [cli, 'build', '--mode=production'],
  buildServer: [cli, 'build', '--mode=production', '--env=server'],
  develop: (port) => [cli, 'serve', '--mode=development', `--host=${HOST}`, `--port=${port}`],
  splitsCss: true,
  isHot: true,
});

const next = (flag: string): TDriver => ({
  shells: ['next'],
  homes: ['/', '/pages'],
  build: [NEXT, 'build', flag],
  start: (port) => [NEXT, 'start', '-H', HOST, '-p', port],
  develop: (port) => [NEXT, 'dev', flag, '-H', HOST, '-p', port],
  splitsCss: true,
  isHot: true,
});

/** The slowest come first, so that the workers end together. */
export const DRIVERS: Record<string, TDriver> = {
  'next-webpack': next('--webpack'),
  'next-turbopack': next('--turbopack'),
  webpack: webpackLike('webpack', bin('webpack-cli/bin/cli.js')),
  rspack: webpackLike('rspack', bin('@rspack/cli/bin/rspack.js')),
  vite: {
    shells: ['spa', 'vite'],
    homes: ['/'],
    build: [VITE, 'build'],
    buildServer: [VITE, 'build', '--ssr=src/server.tsx', '--outDir=server'],
    develop: (port) => [VITE, `--host=${HOST}`, `--port=${port}`, '--strictPort'],
    splitsCss: true,
    isHot: true,
  },
  esbuild: {
    shells: ['spa', 'static-html', 'esbuild'],
    homes: ['/'],
    build: ['build.js'],
    buildServer: ['build.js', 'server'],
    develop: (port) => ['build.js', 'watch', port],
    splitsCss: false,
    isHot: false,
  },
};

/** The bundlers that `EFFCSS_BUNDLERS` names, such as `vite,esbuild`, or else all. */
export function bundlersInUse(): string[] {
  const all = Object.keys(DRIVERS);
  const names = process.env.EFFCSS_BUNDLERS?.split(',') ?? all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined) throw new Error(`EFFCSS_BUNDLERS names "${unknown}". Use any of ${all.join(',')}.`);
  return names;
}
