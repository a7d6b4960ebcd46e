import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface TEntry {
  /** What users import, such as `@effcss/core/css`. */
  specifier: string;
  /** The page's name, such as `core-css`. */
  slug: string;
  /** The built declarations. */
  file: string;
}

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  types: [],
};

const readManifest = (folder: string): Record<string, object> =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const isPublic = (path: string): boolean => !/internal|package\.json/.test(path);

/** Every public entry of the EffCSS packages that the manual depends on, the core's first. */
export function findEntries(root: URL): TEntry[] {
  const folder = fileURLToPath(root);
  const names = Object.keys(readManifest(folder).dependencies!).filter((name) => name.startsWith('@effcss/'));
  names.sort((a, b) => Number(b === '@effcss/core') - Number(a === '@effcss/core'));

  return names.flatMap((name) =>
    Object.keys(readManifest(join(folder, 'node_modules', name)).exports!)
      .filter(isPublic)
      .map((path) => {
        const specifier = name + path.slice(1);
        const { resolvedModule } = ts.resolveModuleName(specifier, join(folder, 'index.ts'), COMPILER_OPTIONS, ts.sys);
        if (!resolvedModule) throw new Error(`${specifier} has no declarations. Build the packages first.`);
        return { specifier, slug: specifier.split('/').slice(1).join('-'), file: resolvedModule.resolvedFileName };
      }),
  );
}
