// Other tools in the same configuration.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, styleOf } from './support/browser.ts';
import { createProject, textOf } from './support/project.ts';

const PACKAGE = join(import.meta.dirname, '..');

test.for([
  ['first', undefined],
  ['last', undefined],
  ['first', ['theirs/**', 'late.css.ts']],
  ['last', ['theirs/**', 'late.css.ts']],
])('with vanilla-extract %s and exclude %j, each takes its own files', async ([place, exclude]) => {
  const project = createProject({
    'theirs/helper.ts': "export { style } from '@vanilla-extract/css';",
    'theirs/a.css.ts': "import { style } from '@vanilla-extract/css'; export const a = style({ top: 1 });",
    'theirs/b.css.ts': "import { style } from './helper.ts'; export const b = style({ right: 2 });",
    'ours.css.ts': "export const c = ({ select }) => ({ [select('c')]: { bottom: 3 } });",
    'late.css.ts': "export const d = ({ select }) => ({ [select('d')]: { left: 4 } });",
    'box.css.ts': "import { recipe } from '@effcss/core'; export const box = recipe({ base: { order: 5 } });",
    'main.ts': `import { useStyleProvider } from '@effcss/core';
      import { a } from './theirs/a.css.ts'; import { b } from './theirs/b.css.ts';
      import { c } from './ours.css.ts'; import { d } from './late.css.ts'; import { box } from './box.css.ts';
      const { cx } = useStyleProvider();
      document.body.className = [a, b, cx(c, 'c'), cx(d, 'd'), box()].join(' ');`,
  });
  const plugins = () => {
    const both = [vanillaExtractPlugin(), effcss({ exclude })];
    return place === 'first' ? both : both.toReversed();
  };
  const css = textOf(await project.build(plugins()), '.css');
  expect(['top:1', 'right:2', 'bottom:3', 'left:4'].map((text) => css.includes(text))).toEqual([
    true,
    true,
    true,
    !exclude,
  ]);
  let page;
  for (const url of [await project.preview(), (await project.serve(plugins())).url]) {
    const opened = await openPage(url);
    ({ page } = opened);
    await expect.poll(() => styleOf(page, 'body', 'inset'), PATIENT).toBe('1px 2px 3px 4px');
    expect([await styleOf(page, 'body', 'order'), opened.problems]).toEqual(['5', []]);
  }
  await project.edit('ours.css.ts', 'bottom: 3', 'bottom: 6');
  await expect.poll(() => styleOf(page, 'body', 'inset').catch(String), PATIENT).toBe('1px 2px 6px 4px');
});

test.for([{}, { runtime: false, strict: true, min: true, pre: 'app', theme: { space: 20 }, layers: ['a'] }])(
  "the testing guide's samples pass in a Vitest that has the plugin with %j",
  async (options) => {
    // So that their makers are among the files to extract.
    const all = { ...options, include: ['**/*.css.ts', 'contracts/shared.ts'] };
    const project = createProject({
      'vite.config.ts': `import { effcss } from ${JSON.stringify(join(PACKAGE, 'src/index.ts'))};
        export default { plugins: [effcss(${JSON.stringify(all)})], test: { environment: 'jsdom', pool: 'threads', maxWorkers: 1 } };`,
      'box.ts': "import { recipe } from '@effcss/core'; export const box = recipe({ base: { top: 1 } });",
      'a.css.ts': "export const a = ({ select, theme }) => ({ [select('a')]: { left: theme.space(1) } });",
      'own.test.ts': `        import { useStyleProvider } from '@effcss/core'; import { css } from '@effcss/core/css';
        import { expect, test } from 'vitest';
        import { a } from './a.css.ts'; import { box } from './box.ts';
        test('recipes, the prefix and the theme', () => {
          document.body.className = [box(), useStyleProvider().cx(a, 'a'), css({ right: 2 })].join(' ');
          expect(getComputedStyle(document.body)).toMatchObject({ top: '1px', right: '2px' });
          const space = getComputedStyle(document.documentElement).getPropertyValue('--${options.pre ?? 'f'}-space');
          expect(space).toBe('${options.theme?.space ?? 12}');
        });`,
    });
    for (const folder of ['testing', 'contracts'])
      cpSync(join(PACKAGE, '../../apps/docs/src/samples', folder), join(project.root, folder), { recursive: true });
    const args = [join(PACKAGE, 'node_modules/vitest/vitest.mjs'), 'run', '--configLoader=native'];
    const env = { ...process.env, NODE_ENV: 'test', NO_COLOR: '1', FORCE_COLOR: undefined };
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: project.root, env });
    expect(stdout).toMatch(/Test Files +4 passed \(4\)/);
  },
);
