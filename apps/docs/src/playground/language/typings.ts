// Runs at build time: collects the declarations that the editor checks against.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** File texts by their paths in the editor's virtual file system. */
export function collectTypings(root: URL): Record<string, string> {
  const { resolve } = createRequire(root);
  const files: Record<string, string> = {};

  const addLibrary = (name: string): void => {
    const path = `/lib.${name}.d.ts`;
    if (files[path]) return;
    files[path] = readFileSync(resolve(`typescript/lib${path}`), 'utf8');
    for (const [, next] of files[path].matchAll(/<reference lib="(.+?)"/g)) addLibrary(next!);
  };
  // Makers run where there is no DOM, so its 2 MB of declarations stay out.
  addLibrary('es2023');

  const core = join(dirname(resolve('@effcss/core/package.json')), 'dist');
  for (const name of readdirSync(core, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts')) {
      files[`/node_modules/@effcss/core/${name.replaceAll('\\', '/')}`] = readFileSync(join(core, name), 'utf8');
    }
  }
  return files;
}
