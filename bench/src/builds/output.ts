// What a build has written.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REACT_CHUNK } from '../apps/shell.ts';
import type { TProject } from './project.ts';

/** The texts of the app's own scripts or stylesheets. */
export function assetsOf({ folder }: TProject, extension: '.js' | '.css'): string[] {
  const assets = join(folder, 'dist/assets');
  const names = readdirSync(assets).filter((name) => name.endsWith(extension) && !name.startsWith(`${REACT_CHUNK}-`));
  assert.ok(names.length, `The build wrote no ${extension} file.`);
  return names.map((name) => readFileSync(join(assets, name), 'utf8'));
}
