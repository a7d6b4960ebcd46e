// One version of the app on disk, in the workspace that has the build tools.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TApp, TFiles } from '../apps/app.ts';
import { CARDS, designOf, type TDesign } from '../apps/design.ts';
import { shellOf } from '../apps/shell.ts';
import { times } from '../probes/work.ts';

const WORKSPACE = fileURLToPath(new URL('../../builds', import.meta.url));

export const EDITED_CARD: number = CARDS / 2;

export interface TProject {
  folder: string;
  /** The styles of each card, as they are on disk. */
  designs: TDesign[];
  /** Saves the styles of one card with a `min-width` that the app has never had, and gives that. */
  edit(): string;
}

export const installed = (path: string): string => join(WORKSPACE, 'node_modules', path);

export function createProject(name: string, app: TApp): TProject {
  assert.ok(existsSync(installed('vite')), 'bench/builds is not installed. Start the benchmarks with "npm run bench".');
  const folder = join(WORKSPACE, '.temp', name.toLowerCase().replace(/\W+/g, '-'));
  const designs = times(CARDS, (n) => designOf(n));
  const files: TFiles = Object.assign(shellOf(app), app.files, ...designs.map((design, n) => app.card(n, design)));
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const [script, ...args] = app.prepare ?? [];
  if (script) execFileSync(process.execPath, [installed(script), ...args], { cwd: folder });

  let edits = 0;
  function edit(): string {
    const minWidth = `${100 + edits++}px`;
    const design = (designs[EDITED_CARD] = designOf(EDITED_CARD, minWidth));
    for (const [path, text] of Object.entries(app.card(EDITED_CARD, design))) {
      if (text !== files[path]) writeFileSync(join(folder, path), (files[path] = text));
    }
    return minWidth;
  }
  return { folder, designs, edit };
}
