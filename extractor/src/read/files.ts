import { readFileSync } from 'node:fs';
import { readModule } from './module.ts';
import { hasScript } from './script.ts';
import type { TModule } from './types.ts';

/** Nothing for a file that is not there. */
export function readText(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}

export type TReadModule = typeof readModule;

/** Parses a file again only when its text has changed. */
export function createModuleCache(): TReadModule {
  const cache = new Map<string, [source: string, module: TModule | undefined]>();
  return (file, source) => {
    if (cache.get(file)?.[0] !== source) cache.set(file, [source, readModule(file, source)]);
    return cache.get(file)![1];
  };
}

export function hasBadSyntax(file: string): boolean {
  try {
    if (hasScript(file)) readModule(file, readText(file) ?? '');
    return false;
  } catch {
    return true;
  }
}
