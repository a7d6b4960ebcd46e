// Finds the installed packages that are styled with EffCSS.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

type TManifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', object>>;

const isOurs = (name: string): boolean => name.startsWith('@effcss/');

function manifestIn(folder: string): TManifest {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : {};
}

/** As Node looks for it. `require.resolve` would not do, since a package need not export its manifest. */
function folderOf(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : folderOf(name, dirname(from));
}

/** The app's dependencies that depend on one of our packages, and so on through theirs. */
export function installedKits(root: string): string[] {
  const kits = new Set<string>();
  const visit = (names: string[], from: string): void => {
    for (const name of names) {
      const folder = !isOurs(name) && !kits.has(name) && folderOf(name, from);
      if (!folder) continue;
      const { dependencies, peerDependencies } = manifestIn(folder);
      const own = Object.keys({ ...dependencies, ...peerDependencies });
      if (!own.some(isOurs)) continue;
      kits.add(name);
      visit(own, folder);
    }
  };
  const { dependencies, devDependencies } = manifestIn(root);
  visit(Object.keys({ ...dependencies, ...devDependencies }), root);
  return [...kits];
}
