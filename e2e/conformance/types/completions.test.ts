// A type can check a selector and still offer nothing in the editor, as a union under `NoInfer` does.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const FILE = fileURLToPath(new URL('edited.ts', import.meta.url));
const HEAD = `
import type { IStyleProvider, TStyleSheetMaker, TStyleSheetUtils } from '@effcss/core';
import { useAttrs, useStyles } from '@effcss/react';
import { styles } from '@effcss/solid';
import { attachStyles } from '@effcss/svelte';
type Box = { box: { lid: { size: 's' | 'l' } } };
declare const box: TStyleSheetMaker<Box>;
declare const utils: TStyleSheetUtils<Box>;
declare const provider: IStyleProvider;
const [resolver] = provider.use(box);
`;

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Preserve, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (file) => (file === FILE ? text : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === FILE ? text : ts.sys.readFile(file)!),
});

/** What the editor offers inside the empty string. */
function offeredIn(code: string) {
  text = HEAD + code;
  const found = service.getCompletionsAtPosition(FILE, text.lastIndexOf("''") + 1, {});
  return found?.entries.map(({ name }) => name).toSorted();
}

const PATHS = ['box', 'box.lid', 'box.lid.size:l', 'box.lid.size:s'];
const BEM_PATHS = ['box', 'box.lid', 'box.lid.size.l', 'box.lid.size.s'];

test.each([
  ["utils.select('')", PATHS],
  ["utils.ref(box, '')", PATHS],
  ["utils.bem('')", BEM_PATHS],
  ["provider.cx(box, '')", PATHS],
  ["provider.cx(box, ['box', ''])", PATHS],
  ["provider.cx(box, { box: { lid: { size: '' } } })", ['l', 's']],
  ["provider.dx(box, '')", PATHS],
  ["resolver('')", BEM_PATHS],
  ["resolver.list('')", PATHS],
  ["resolver.obj({ box: { lid: { size: '' } } })", ['l', 's']],
  ["useStyles(box)('')", PATHS],
  ["useAttrs(box)('')", PATHS],
  ["attachStyles(box, '')", PATHS],
  ["styles(() => [box, ''])", PATHS],
])('the editor completes %s', { timeout: 60_000 }, (code, expected) => {
  expect(offeredIn(code)).toEqual(expected);
});

test.each([
  ["const plain: TStyleSheetMaker = ({ select }) => ({ [select('a')]: { position: '' } })", 'sticky'],
  ["const plain: TStyleSheetMaker = ({ select }) => ({ [select('a')]: { '' } })", 'flexDirection'],
  ["const plain: TStyleSheetMaker = ({ pseudo }) => ({ a: pseudo.h({ position: '' }) })", 'sticky'],
])('with no contract, the editor still completes %s', { timeout: 60_000 }, (code, expected) => {
  expect(offeredIn(code)).toContain(expected);
});
