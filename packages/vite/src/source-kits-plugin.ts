// Vite leaves a server's packages to Node. One with styles to extract would then need the runtime and a provider.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createFileFilter, installedKits, type TKit, type TSettings } from 'effcss-extractor';
import { globSync } from 'tinyglobby';
import { normalizePath, type Plugin } from 'vite';

/** Vite's development server cannot run CommonJS. */
const MODULE_SYNTAX = /(^|[;}])\s*(import|export)\b\s*[\w{*"']/m;

function* modulesIn(cwd: string): Generator<[file: string, code: string]> {
  const options = { cwd, absolute: true, ignore: ['**/node_modules', '**/*.d.ts'] };
  for (const file of globSync('**/*.{js,mjs,jsx,ts,tsx,vue,svelte}', options)) {
    const code = readFileSync(file, 'utf8');
    if (MODULE_SYNTAX.test(code)) yield [file, code];
  }
}

function findSourceKits(settings: TSettings, root: string): string[] {
  const filter = createFileFilter(settings, normalizePath(root));
  const found: string[] = [];
  const isSource = ({ folder, needs }: TKit): boolean => {
    // One that imports such a kit would have Node load that too.
    const passesOn = needs.some((name) => found.includes(name));
    for (const [file, code] of modulesIn(folder)) if (passesOn || filter.mayExtract(file, code)) return true;
    return false;
  };
  // Vite takes a linked package for the app's own.
  const kits = installedKits(root).filter(({ folder }) => folder.includes('node_modules'));
  for (const kit of kits) if (isSource(kit)) found.push(kit.name);
  return found;
}

export function sourceKitsPlugin(settings: TSettings): Plugin {
  let noExternal: string[] = [];
  return {
    name: 'effcss:source-kits',
    config: { order: 'post', handler: ({ root = '.' }) => void (noExternal = findSourceKits(settings, resolve(root))) },
    configEnvironment: () => ({ resolve: { noExternal } }),
  };
}
