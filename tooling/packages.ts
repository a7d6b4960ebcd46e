// The packages that we release, and their tarballs.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT: string = join(import.meta.dirname, '..');

export interface TPackage {
  name: string;
  folder: string;
}

export const PACKAGES: TPackage[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const folder = join(ROOT, 'packages', name);
    return { name: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name, folder };
  });

/** Packs a built package into the folder `destination`, and gives the tarball's path. */
export function pack({ folder }: TPackage, destination: string): string {
  const options = { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' } as const;
  return JSON.parse(execFileSync('pnpm', ['pack', '--json', '--pack-destination', destination], options)).filename;
}
