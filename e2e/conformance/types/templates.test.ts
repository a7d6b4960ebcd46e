// Each fixture has right uses, and uses that say "wrong". A checker must report each of the latter, and nothing else:
// the drivers and our declarations are checked too.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';

function wrongLinesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ name }) =>
      readFileSync(join(folder, name), 'utf8')
        .split('\n')
        .flatMap((line, index) => (line.includes('wrong') ? `${name}:${index + 1}` : [])),
    );
}

const run = ([command, ...args]: string[], cwd: string) =>
  new Promise<{ hasFailed: boolean; output: string }>((resolve) => {
    execFile(command!, args, { cwd }, (error, stdout, stderr) =>
      resolve({ hasFailed: !!error, output: stripVTControlCharacters(stdout + stderr) }),
    );
  });

/** `file(1,2): error`, `file:1:2 - error` and `ERROR "file" 1:2`. */
const PLACE = /^(\S+)\((\d+),\d+\): error|^(\S+):(\d+):\d+ - error|^\d+ ERROR "(.+?)" (\d+):/gm;

test.each([
  ['react', 'tsc'],
  ['react', 'tsc -p tsconfig.previous.json'],
  ['solid', 'tsc'],
  ['solid', 'tsc -p tsconfig.previous.json'],
  ['vue', 'vue-tsc'],
  ['svelte', 'svelte-check --tsconfig tsconfig.json --output machine'],
  ['angular', 'ngc -p tsconfig.json'],
])('in %s, `%s` fails on the wrong selectors only', async (framework, command) => {
  const folder = join(import.meta.dirname, framework);
  const { hasFailed, output } = await run(command.split(' '), folder);
  const reported = Array.from(output.matchAll(PLACE), (match) => {
    const [file, line] = match.slice(1).filter(Boolean);
    return `${basename(file!)}:${line}`;
  });
  const expected = wrongLinesIn(folder);
  expect(expected).not.toEqual([]);
  expect(new Set(reported), output).toEqual(new Set(expected));
  expect(hasFailed).toBe(true);
});
