import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { asCssFile, escapePath, requestFor } from '../src/requests.ts';

const itself = { nameOf: (file) => file, isRspack: false };

test.each([
  [String.raw`C:\my app\src\[id]\a.tsx`, String.raw`C:\my app\src\[id]\a.tsx`, './a.tsx'],
  ['C:/my app/src/b/c.ts', String.raw`c:\my app\src\[id]\a.tsx`, '../b/c.ts'],
  ['C:/app/..hidden/c.ts', 'C:/app/a.tsx', './..hidden/c.ts'],
  ['D:/kits/c.ts', 'C:/app/a.tsx', String.raw`D:\kits\c.ts`],
  [String.raw`\\server\share\app\b\c.ts`, String.raw`\\server\share\app\a.tsx`, './b/c.ts'],
])('on Windows, %s is asked for from %s as %s', (file, importer, request) => {
  expect(requestFor(file, importer, win32)).toBe(request);
});

test('the signs of loaders, queries and fragments are escaped in a path', () => {
  expect(escapePath(requestFor('/app/a!b/c#d/e?.ts', '/app/f.ts', posix))).toBe('./a\0!b/c\0#d/e\0?.ts');
});

test.each([
  ['./a.tsx?effcss.css', 'C:\\my app\\a.tsx.effcss.css!=!./a.tsx?effcss.css'],
  ['../b\0!c/d.ts?effcss.css', 'C:\\b_c\\d.ts.effcss.css!=!file:///C:/b%21c/d.ts?effcss.css'],
  ['C:\\c#\\d.ts?effcss.css', 'C:\\c\0#\\d.ts.effcss.css!=!C:\\c\0#\\d.ts?effcss.css'],
  [
    'C:\\my app\\a.tsx.webpack[javascript/auto]!=!!!css-loader??a!ours??b!./a.tsx?effcss.css',
    'C:\\my app\\a.tsx.effcss.css.webpack[javascript/auto]!=!!!css-loader??a!ours??b!./a.tsx?effcss.css',
  ],
])('on Windows, %j takes the name of a CSS file, once', (request, expected) => {
  expect(asCssFile(request, 'C:\\my app', itself, win32)).toBe(expected);
  expect(asCssFile(expected, 'C:\\my app', itself, win32)).toBe(expected);
});
