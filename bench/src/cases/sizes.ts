import assert from 'node:assert/strict';
import svelte from 'esbuild-svelte';
import { bundle } from '../harness/bundle.ts';
import { coreModules } from '../harness/core-modules.ts';
import { gzippedBytes } from '../harness/gzip.ts';
import { IMPORTS, type TImport } from '../imports.ts';
import type { TCase, TResult } from './case.ts';

const FRAMEWORKS = ['react', 'react-dom', 'vue', 'svelte', 'solid-js', '@angular/*'];

/** Kilobytes, minified and gzipped, of what `source` exports. */
async function gzippedSize(source: string, hasPlugin?: boolean): Promise<number> {
  const code = await bundle(source, {
    format: 'esm',
    platform: 'browser',
    external: FRAMEWORKS,
    plugins: hasPlugin ? [svelte(), coreModules] : [svelte()],
    // Angular's builders set the second for a browser's bundle.
    define: { 'process.env.NODE_ENV': '"production"', ngServerMode: 'false' },
  });
  assert.doesNotMatch(code, /["']@effcss\/[\w/-]+["']/, 'A part of EffCSS was left out of the bundle.');
  return gzippedBytes(code) / 1000;
}

export const sizeOf = async ({ source, base, hasPlugin }: TImport): Promise<number> =>
  (await gzippedSize(source, hasPlugin)) - (base ? await gzippedSize(base) : 0);

export const sizes: TCase = () =>
  Promise.all(
    IMPORTS.map(async (each): Promise<TResult> => {
      const { id, title, goal, peers = {} } = each;
      const values: Record<string, number> = { EffCSS: await sizeOf(each) };
      for (const [name, source] of Object.entries(peers)) values[name] = await gzippedSize(source);
      const targets = [{ label: 'kB', value: values.EffCSS!, atMost: goal }];
      return { id, title, unit: 'kB', values, ours: ['EffCSS'], targets };
    }),
  );
