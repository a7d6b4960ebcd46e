// Turbopack holds its updates back during an error. If chunks have come and gone meanwhile, the page then drops the
// update with the repair. So in development a broken file reports its error, and keeps the output that it last had.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { TLoaderContext } from './loader-context.ts';

/** On disk, since any of Turbopack's processes may get a file. Nothing where no output is kept. */
function placeOf(context: TLoaderContext): string | undefined {
  const { distDir } = context.getOptions();
  if (!distDir || context.mode !== 'development') return undefined;
  const name = createHash('sha256').update(context.resource).digest('hex');
  return resolve(context.rootContext, distDir, 'cache/effcss', name);
}

export function keepOutput(context: TLoaderContext, output: string): void {
  const file = placeOf(context);
  if (!file) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, output);
}

export function lastOutput(context: TLoaderContext): string | undefined {
  const file = placeOf(context);
  return file && existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
