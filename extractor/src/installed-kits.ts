// Finds the installed packages that are styled with EffCSS.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

type TManifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', object>>;

export interface TKit {
  name: string;
  folder: string;
  /** The packages that it depends on. */
  needs: string[];
}

const isOurs = (name: string): boolean => name.startsWith('@effcss/');

function manifestIn(folder: string): TManifest {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : {};
}

/** A bundler's root may be a folder inside the project. */
const projectOf = (folder: string): string =>
  existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : projectOf(dirname(folder));

/** As Node looks for it. `require.resolve` would not do, since a package need not export its manifest. */
function folderOf(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : folderOf(name, dirname(from));
}

/** The app's dependencies that depend on one of our packages, and so on through theirs. Each follows those that it needs. */
export function installedKits(root: string): TKit[] {
  const seen = new Set<string>();
  const kits: TKit[] = [];
  const visit = (names: string[], from: string): void => {
    for (const name of names) {
      const folder = !isOurs(name) && !seen.has(name) && folderOf(name, from);
      if (!folder) continue;
      const { dependencies, peerDependencies } = manifestIn(folder);
      const own = Object.keys({ ...dependencies, ...peerDependencies });
      if (!own.some(isOurs)) continue;
      seen.add(name);
      visit(own, folder);
      kits.push({ name, folder, needs: own });
    }
  };
  const { dependencies, devDependencies } = manifestIn(projectOf(root));
  visit(Object.keys({ ...dependencies, ...devDependencies }), root);
  return kits;
}
