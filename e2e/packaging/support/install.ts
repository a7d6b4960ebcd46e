import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { run } from './run.ts';

export const tarballsOf = (...names) => names.map((name) => inject('tarballs')[`@effcss/${name}`]);

/** Copies a folder of `apps/` out of the checkout, and runs `npm install` there with `args`. */
export async function install(app, ...args) {
  const folder = join(inject('outside'), app);
  cpSync(join(import.meta.dirname, '../apps', app), folder, { recursive: true });
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);
  return folder;
}
