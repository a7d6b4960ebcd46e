// Files of makers, components' files, source maps and changes.
import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import { CORE, createProject } from './project.ts';

const makerOf = (name, top) => `export const ${name} = () => ({ a: { top: ${top} } });`;

test('the CSS of files of makers is in the order of their modules', async () => {
  const { css } = await createProject({
    'base.css.ts': `export const two = 2; ${makerOf('base', 1)}`,
    'accent.css.ts': `import { two } from './base.css'; import './plain.css'; ${makerOf('accent', 'two')}`,
    'plain.css': 'a{top:0}',
    'main.ts': "import './accent.css'; import './base.css';",
  }).bundle(true);
  expect(css.match(/top:\d/g)).toEqual(['top:1', 'top:0', 'top:2']);
});

test("every maker's @import comes first, after the order of layers", async () => {
  const source = `${makerOf('a', 1)} export const b = () => ({ '@import': 'url(/b.css)', b: { top: 2 } });`;
  const { css } = await createProject({ 'a.css.ts': source }, { layers: ['x'] }).extract('a.css.ts');
  expect(css.split('\n').map((rule) => /^[@\w]+/.exec(rule)[0])).toEqual(['@layer', '@import', 'a', 'b']);
});

test('a file of makers may export recipes and values, wait, and import as it runs', async () => {
  const project = createProject({
    'two.ts': 'export const width = window.innerWidth; export default 2;',
    'three.ts': 'export const three = 3;',
    'a.css.ts': `${CORE} import two from './two'; import { TType } from './types';
      const { three } = await import('./three');
      ${makerOf('a', 'two + three + (import.meta.env.X ?? 0)')}
      export const kit = { box: recipe({ base: { left: two } }), gap: variable({ name: 'gap' }) };`,
    'main.ts': "import { kit } from './a.css'; export const all = [kit.box(), kit.gap.name];",
  });
  const { css, exports } = await project.bundle(true);
  expect(css).toContain('a{top:5px');
  expect(css).toContain(`.${exports.all[0]}{left:2px`);
  expect(exports.all[1]).toMatch(/^--sv\w+-gap$/);
});

test('bad syntax in a file that a maker reads is reported in that file', async () => {
  const project = createProject({
    'top.ts': '\nexport const top = ;',
    'a.css.ts': `import { top } from './top'; ${makerOf('a', 'top')}`,
  });
  await expect(project.extract('a.css.ts')).rejects.toThrow(/top\.ts:2:20: Unexpected token/);
});

test("a file of makers may use Node's modules and the core's other entries", async () => {
  const source = `import path, { extname } from 'node:path'; import { css } from '@effcss/core/css';
    ${makerOf('a', "extname('a.bc').length + path.sep.length, content: JSON.stringify(typeof css)")}`;
  const { css } = await createProject({ 'a.css.ts': source }).extract('a.css.ts');
  expect(css).toContain('a{top:4px;content:"function"');
});

test('a *.css.ts file that has only recipes need not run in full', async () => {
  const source = `${CORE} export const a = recipe({ base: { top: 1 } }), b = recipe({ base: { top: window.top } });`;
  const { css, warnings } = await createProject({ 'a.css.ts': source }).extract('a.css.ts');
  expect([css, warnings.length]).toEqual([expect.stringContaining('top:1px'), 1]);
});

test("vanilla-extract's files are left alone, also when a helper imports it", async () => {
  const project = createProject({
    'helper.ts': "export { style } from '@vanilla-extract/css';",
    'a.css.ts': "import { style } from '@vanilla-extract/css'; export const a = style({});",
    'b.css.ts': "import { style } from './helper'; export const b = style({});",
  });
  for (const name of ['a.css.ts', 'b.css.ts'])
    expect(await project.extract(name)).toMatchObject({ module: undefined, css: '' });
});

test.for([
  ['a.vue', '<script lang="ts">', '<script setup lang="ts" generic="T extends A<B>">'],
  ['a.svelte', '<script module lang="ts">', '<script lang="ts">'],
])('both scripts of %s are extracted, but for what belongs to an instance', async ([name, outer, inner]) => {
  const markup = '<!-- <script>no</script> --><p>recipe({})</p>';
  const { css, warnings, module } = await createProject({
    [name]: `${markup}${outer}${CORE} const n: number = 1; const a = recipe({ base: { top: n } })</script>
      ${inner}import { inject } from 'vue'; let size = 3;
      const b = recipe({ base: { top: n + 1 } });
      const c = recipe({ base: { top: size } });
      const d = recipe({ base: { top: inject('top', 4) } });</script>${markup}`,
  }).extract(name);
  expect(css.match(/top:\d/g)).toEqual(['top:1', 'top:2']);
  expect(warnings).toEqual([
    expect.stringMatching(/:4:17: .*may change "size"/),
    expect.stringMatching(/:5:17: .*uses vue/),
  ]);
  expect(module.code.split(markup)).toEqual(['', expect.stringMatching(/^<script[^]*<\/script>$/), '']);
});

test('directives stay first, lines keep their numbers, and the map has the columns', async () => {
  const source = `'use client';\r\n${CORE} const é = '😀';\r\nconst a = recipe({\r\n  base: { content: \`"\${é}"\` },\r\n}); after(a); // End`;
  const { code, map } = (await createProject({ 'a.ts': source }).extract('a.ts')).module;
  const lines = code.split('\n');
  expect(lines[0]).toBe("'use client';\r");
  expect(new SourceMap(map).findEntry(4, lines[4].indexOf('after'))).toMatchObject({
    originalLine: 4,
    originalColumn: 4,
  });
});

test('a result is kept until a file that it read changes, appears or is repaired', async () => {
  const project = createProject({
    'a.ts': `${CORE} import { n } from './n'; export default recipe({ base: { top: n } });`,
  });
  const { extractor, pathOf, write } = project;
  const outcome = async () => {
    const { css, warnings } = await project.extract('a.ts');
    return /top:\d/.exec(css)?.[0] ?? warnings[0];
  };
  expect(await outcome()).toContain('Cannot find module "./n"');
  expect(extractor.dependentsOf(pathOf('n.ts'))).toEqual([pathOf('a.ts')]);
  for (const [text, expected] of [
    ['export const n = 1;', 'top:1'],
    ['\nexport const n = ;', 'n.ts:2:18'],
    ["export { n } from './m.cjs';", 'Cannot find'],
  ]) {
    write('n.ts', text);
    expect(await outcome()).toContain(expected);
  }
  write('m.cjs', "exports.n = require('./o.cjs');");
  for (const n of [2, 3]) {
    write('o.cjs', `module.exports = ${n};`);
    expect(await outcome()).toBe(`top:${n}`);
  }
  expect(extractor.sourcesOf(pathOf('a.ts'))).toEqual(['a.ts', 'n.ts', 'm.cjs', 'o.cjs'].map(pathOf));
  expect(extractor.dependentsOf(pathOf('other.ts'))).toEqual([]);
});

test("paths may have Windows' separators", async () => {
  const { extractor, pathOf } = createProject({
    'ui/n.ts': 'export const n = 1;',
    'ui/a.css.ts': `import { n } from './n'; ${makerOf('a', 'n')}`,
  });
  const [file, source] = ['ui/a.css.ts', 'ui/n.ts'].map((name) => pathOf(name).replaceAll('/', '\\'));
  expect(extractor.mayExtract(file, '')).toBe(true);
  expect((await extractor.extract(file, async () => source)).css).toContain('top:1px');
  expect(extractor.dependentsOf(source)).toEqual([pathOf('ui/a.css.ts')]);
});
