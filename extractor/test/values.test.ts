// Which file's CSS has a shared value, and what is left of it in the script.
import { expect, test } from 'vitest';
import { CORE, createProject } from './project.ts';

const VALUES = `${CORE}
export const tokens = defineTokens({ gap: '11px' }, { themes: { sea: { gap: '12px' } } });
export const pulse = animation({ to: { top: tokens.gap } });
export const angle = variable({ syntax: '<angle>', initial: '13deg' });
export const font = fontFace({ src: 'url(/a.woff2)' });`;

const userOf = (from, order) => `${CORE} import { tokens, pulse } from '${from}';
export default recipe({ base: { order: ${order}, gap: tokens.gap, animationName: pulse } });`;

const count = (text, part) => text.split(part).length - 1;

test('shared values have the text that they have at run time, and leave no engine', async () => {
  const project = createProject({
    'values.ts': VALUES,
    'main.ts':
      "import * as v from './values'; export const all = [v.tokens, `${v.pulse} ${v.angle} ${v.font}`, v.angle.name];",
  });
  const { exports, script, css } = await project.bundle(true);
  expect(exports).toEqual((await project.bundle(false)).exports);
  expect(script).not.toMatch(/insertRule|12px/);
  expect(['@keyframes', '@property', '@font-face'].map((rule) => count(css, rule))).toEqual([1, 1, 1]);
});

test.for([
  ['a module', './values', { 'values.ts': VALUES }],
  [
    'a file of makers',
    './values.css',
    { 'values.css.ts': `${VALUES} export const maker = () => ({ a: { top: 0 } });` },
  ],
  [
    'a package with no side effects',
    'kit',
    { 'node_modules/kit/package.json': '{"sideEffects":false}', 'node_modules/kit/index.js': VALUES },
  ],
])('the values of %s are in the CSS once, before their users', async ([, from, files]) => {
  const { css, script } = await createProject({
    ...files,
    'a.ts': userOf(from, 1),
    'b.ts': userOf(from, 2),
    'main.ts': "import a from './a'; import b from './b'; export const all = [a(), b()];",
  }).bundle(true);
  expect(css.match(/@keyframes|order:\d/g)).toEqual(['@keyframes', 'order:1', 'order:2']);
  expect(script).toContain('"sea")');
});

test('a value that no file extracts goes into the CSS of its user', async () => {
  const project = createProject({ 'values.ts': VALUES, 'a.ts': userOf('./values', 1) }, { exclude: 'values.ts' });
  const { css, owners } = await project.extract('a.ts');
  expect([count(css, '@keyframes'), count(css, '@font-face'), owners]).toEqual([1, 0, []]);
});

test("a pre-built kit's stylesheet and themes come with its tokens, and its recipes can be extended", async () => {
  const source = `${VALUES} export const parent = recipe({ base: { left: 5 } });`;
  const kit = await createProject({ 'kit.ts': source }, {}, { isLibrary: true, cssRequest: () => './kit.css' }).extract(
    'kit.ts',
  );
  const { css, script, warnings } = await createProject({
    'node_modules/kit/package.json': '{"sideEffects":["*.css"]}',
    'node_modules/kit/index.js': kit.module.code,
    'node_modules/kit/kit.css': kit.css,
    'main.ts': `${CORE} import { parent, tokens } from 'kit';
      export const classes = recipe({ extend: parent, base: { gap: tokens.gap } })();`,
  }).bundle(true);
  expect([count(css, '@keyframes'), count(css, 'left:5px'), warnings]).toEqual([1, 2, []]);
  expect(script).toContain('"sea")');
});

test('two equal variables are an error, in one file or in two', async () => {
  const one = `${CORE}\nexport const a = variable();`;
  const project = createProject({ 'a.ts': one, 'b.ts': one, 'c.ts': `${one}\nexport const b = variable();` });
  await expect(project.extract('c.ts')).rejects.toThrow(/c\.ts:3:18: .*same options as the one at .*c\.ts:2:18/);
  project.write('c.ts', '');
  await project.extract('a.ts');
  await expect(project.extract('b.ts')).rejects.toThrow(/b\.ts:2:18: .*same options as the one at .*a\.ts:2:18/);
  project.write('a.ts', '');
  expect((await project.extract('b.ts')).module.code).toContain('var(--sv');
});

test('URLs count from the file whose CSS has them', async () => {
  const project = createProject(
    {
      'art/a b.svg': '',
      'art/font.woff2': '',
      'art/font.ts': `${CORE} export const font = fontFace({ src: 'url(./font.woff2)' });`,
      'ui/box.ts': `${CORE} import art from '../art/a b.svg'; import { font } from '../art/font';
        export const box = recipe({ base: { fontFamily: font, background: \`url("\${art}"), url(/b.svg), url(#c)\` } });`,
    },
    { exclude: 'art/font.ts' },
    { isAsset: (file) => file.endsWith('.svg') },
  );
  expect((await project.extract('ui/box.ts')).css.match(/url\(.*?\)/g)).toEqual([
    'url("./../art/a b.svg")',
    'url(/b.svg)',
    'url(#c)',
    'url("./../art/font.woff2")',
  ]);
});
