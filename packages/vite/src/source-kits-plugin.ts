// Vite leaves a server's packages to Node. One with styles to extract would then need the runtime and a provider.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFileFilter, type TSettings } from 'effcss-extractor';
import { globSync } from 'tinyglobby';
import { normalizePath, type Plugin } from 'vite';

type TManifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', object>> & { type?: string };

const MODULE_SYNTAX = /(^|[;}])\s*(import|export)\b\s*[\w{*"']/m;

const manifestIn = (folder: string): TManifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim()) as TManifest;

/** The package at `path` from `folder`, or from the nearest one above it. */
function findPackage(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path, 'package.json'))) return realpathSync(join(folder, path));
  return dirname(folder) === folder ? undefined : findPackage(dirname(folder), path);
}

const isOurs = (name: string): boolean => name.startsWith('@effcss/');

function findSourceKits(settings: TSettings, root: string): string[] {
  const filter = createFileFilter(settings, normalizePath(root));
  const names = new Set<string>();
  const known = new Map<string, boolean>();

  const hasStyles = (cwd: string): boolean =>
    globSync('**/*.{js,mjs,jsx,ts,tsx,vue,svelte}', { cwd, absolute: true, ignore: '**/node_modules' }).some((file) => {
      const code = readFileSync(file, 'utf8');
      return MODULE_SYNTAX.test(code) && filter.mayExtract(file, code);
    });

  function isSourceKit(folder: string): boolean {
    if (known.has(folder)) return known.get(folder)!;
    known.set(folder, false);
    const { type, dependencies, peerDependencies } = manifestIn(folder);
    const needed = Object.keys({ ...dependencies, ...peerDependencies });
    // Vite takes a linked package for the app's own, so only what it depends on counts.
    const isLinked = !folder.includes('node_modules');
    if (!isLinked && !needed.some(isOurs)) return false;
    const passesOn = visit(folder, needed) && type === 'module';
    return known.set(folder, !isLinked && (passesOn || hasStyles(folder))).get(folder)!;
  }

  /** True if any of them is one. */
  function visit(from: string, needed: string[]): boolean {
    const kits = needed.filter((name) => {
      const folder = isOurs(name) ? undefined : findPackage(from, join('node_modules', name));
      return !!folder && isSourceKit(folder);
    });
    for (const name of kits) names.add(name);
    return kits.length > 0;
  }

  const app = findPackage(root, '.');
  const { dependencies, devDependencies } = app ? manifestIn(app) : {};
  visit(root, Object.keys({ ...dependencies, ...devDependencies }));
  return [...names];
}

export function sourceKitsPlugin(settings: TSettings): Plugin {
  let noExternal: string[] = [];
  return {
    name: 'effcss:source-kits',
    config: { order: 'post', handler: ({ root = '.' }) => void (noExternal = findSourceKits(settings, resolve(root))) },
    configEnvironment: () => ({ resolve: { noExternal } }),
  };
}
