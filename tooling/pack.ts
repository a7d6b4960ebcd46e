// Writes every package's tarball to dist/.
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack, PACKAGES, ROOT } from './packages.ts';

const destination = join(ROOT, 'dist');
rmSync(destination, { recursive: true, force: true });
for (const each of PACKAGES) console.log(relative(ROOT, pack(each, destination)));
