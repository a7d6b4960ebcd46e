import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from 'effcss-tooling/packages';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run } from './support/run.ts';

/** Entries for our own packages alone, which any release may change. */
const isPrivate = (entry) => entry === './package.json' || entry.startsWith('./internal');

function exportsOf(specifier) {
  const options = { module: ts.ModuleKind.Preserve, types: [], noLib: true };
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    import.meta.filename,
    options,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  );
  const program = ts.createProgram([resolvedModule.resolvedFileName], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(resolvedModule.resolvedFileName));
  return checker
    .getExportsOfModule(module)
    .map((symbol) => {
      const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
    })
    .sort();
}

describe.each(PACKAGES)('$name', ({ name }) => {
  const tarball = inject('tarballs')[name];
  const unpacked = join(inject('outside'), 'unpacked', name);
  let manifest;

  beforeAll(async () => {
    mkdirSync(unpacked, { recursive: true });
    await run(unpacked, 'tar', '-xzf', tarball, '--strip-components=1');
    manifest = JSON.parse(readFileSync(join(unpacked, 'package.json'), 'utf8'));
  });

  test('has a README, the licence, and dependencies that npm can install', () => {
    expect(['README.md', 'LICENSE'].filter((file) => !existsSync(join(unpacked, file)))).toEqual([]);
    expect(JSON.stringify(manifest)).not.toMatch(/"(workspace|catalog):/);
    if (name === '@effcss/core') expect({ ...manifest.dependencies, ...manifest.peerDependencies }).toEqual({});
    else expect(manifest.peerDependencies).toHaveProperty('@effcss/core');
  });

  test('passes publint', async () => {
    const { messages } = await publint({ pkgDir: unpacked, pack: false, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, manifest))).toEqual([]);
  });

  test('passes are-the-types-wrong', async () => {
    const profile = manifest.exports['.']?.require ? 'node16' : 'esm-only';
    const attw = join(import.meta.dirname, 'node_modules/.bin/attw');
    expect(await run(unpacked, attw, tarball, '--profile', profile, '--no-definitely-typed')).toContain(name);
  });

  test('exports what it did before', async () => {
    const specifiers = Object.keys(manifest.exports)
      .filter((entry) => !isPrivate(entry))
      .map((entry) => name + entry.slice(1));
    const list = specifiers.map((specifier) => [specifier, ...exportsOf(specifier)].join('\n  ')).join('\n\n');
    await expect(`${list}\n`).toMatchFileSnapshot(`exports/${name.split('/')[1]}.txt`);
  });
});
