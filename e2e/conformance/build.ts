// Bundles the app for each framework, for the browser and the server. Names on the command line choose frameworks.
import { globSync } from 'node:fs';
import { build, mergeConfig, type InlineConfig } from 'vite';
import { FRAMEWORKS, type TFramework } from './frameworks.ts';
import { pathTo, viteConfig } from './vite-config.ts';

// Frameworks report hydration mismatches in their development builds only.
process.env.NODE_ENV = 'development';

function aliasesOf({ driver, isPrevious }: TFramework): Record<string, string> {
  const folder = driver === 'angular' ? 'dist/ngc/drivers/angular' : `drivers/${driver}`;
  const entry = (side: string): string => globSync(pathTo(`${folder}/${side}.{ts,tsx,js}`))[0]!;
  return {
    '#driver/client': entry('client'),
    '#driver/server': entry('server'),
    '#solid-version': pathTo(`drivers/solid/version-${isPrevious ? 1 : 2}.tsx`),
    ...(driver === 'solid' && isPrevious && { '@solidjs/web': 'solid-js/web' }),
  };
}

async function bundle(framework: TFramework, side: 'client' | 'server'): Promise<void> {
  const config: InlineConfig = {
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      alias: [
        ...Object.entries(aliasesOf(framework)).map(([find, replacement]) => ({ find, replacement })),
        // ngc emits copies of the shared modules, and the app must have one of each.
        { find: /^\.\.\/\.\.\/app\/(\w+)\.js$/, replacement: pathTo('app/$1.ts') },
      ],
    },
    ssr: { noExternal: true },
    build: {
      outDir: pathTo(`dist/${side}/${framework.name}`),
      emptyOutDir: true,
      minify: false,
      reportCompressedSize: false,
      ...(side === 'server'
        ? { ssr: pathTo('app/server.ts') }
        : { lib: { entry: pathTo('app/client.ts'), name: 'app', formats: ['iife'], fileName: () => 'client.js' } }),
    },
  };
  await build(mergeConfig(await viteConfig(framework, true), config));
}

const chosen = process.argv.slice(2);
for (const framework of FRAMEWORKS) {
  if (chosen.length && !chosen.includes(framework.name)) continue;
  await bundle(framework, 'client');
  await bundle(framework, 'server');
}
