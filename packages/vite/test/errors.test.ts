import { describe, expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage } from './support/browser.ts';
import { createProject } from './support/project.ts';

const MAKER = "export const a = ({ select }) => ({ [select('a')]: { top: 1 } });";

test.for([
  ['throws', "\n\nthrow new Error('No luck');", /bad\.css\.ts:3:\d+: No luck\..*Correct this code/],
  ['reads window', '\nexport const w = window.innerWidth;', /bad\.css\.ts:2:\d+: window is not defined.*no browser/],
  [
    'reads document in a maker',
    'export const a = () => ({\n  a: { top: document.body.clientTop },\n});',
    /bad\.css\.ts:2:\d+: document is not defined.*no browser/,
  ],
  ['imports a file that throws', "import './other.ts';", /other\.ts:2:\d+: Deep\..*bad\.css\.ts could not be/],
  ['imports nothing', "\nimport './missing.ts';", /bad\.css\.ts:2:1: .*missing\.ts.*Check the import/],
  ['has a bad key', "\nexport const a = () => ({ 'a[': { top: 1 } });", /bad\.css\.ts:2:\d+: .*Close its brackets/],
  ['exports a factory', '\nexport const make = (top) => () => ({ a: { top } });', /:2:\d+: The export "make".*Move it/],
  ['exports a mixin', '\nexport const row = () => ({ display: "flex" });', /:2:\d+: The export "row".*Move it/],
  [
    'exports an instance',
    '\nexport const box = { inner: new (class Box {})() };',
    /:2:\d+: The export "box" is not a maker or plain data at box\.inner.*Move it/,
  ],
])('a file that %s fails the build with its name, line and the fix', async ([, source, message]) => {
  const project = createProject({
    'bad.css.ts': source,
    'other.ts': "\nthrow new Error('Deep');",
    'main.ts': "import * as bad from './bad.css.ts'; console.log(bad);",
  });
  await expect(project.build([effcss()])).rejects.toThrow(message);
});

test('a wrong option is named', () => {
  expect(() => effcss({ prefix: 'x' })).toThrow(/no option "prefix".*pre/);
  expect(() => effcss({ pre: '1' })).toThrow('"1" cannot be a prefix');
  expect(() => effcss({ layers: ['a b'] })).toThrow('"a b" is not a layer name');
  expect(() => effcss({ themes: { '': {} } })).toThrow('needs a name');
});

test('with no runtime, @effcss/core/css fails the build', async () => {
  const project = createProject({ 'main.ts': "import { css } from '@effcss/core/css'; css({ top: 0 });" });
  await expect(project.build([effcss({ runtime: false })])).rejects.toThrow(/main\.ts imports.*runtime: false/);
});

describe('in the browser', () => {
  /** The result of each expression, or its error's message. */
  async function outcomes(runtime, expressions) {
    const project = createProject({
      'a.css.ts': MAKER,
      'main.ts': `import { createProvider, recipe, slotRecipe, useStyleProvider } from '@effcss/core'; import { a } from './a.css.ts';
        Object.assign(window, { a, createProvider, recipe, slotRecipe, provider: useStyleProvider() });`,
    });
    await project.build([effcss({ runtime })]);
    const { page } = await openPage(await project.preview());
    const attempt = (code) => page.evaluate(`try { ${code} } catch ({ message }) { message }`);
    for (const [code, outcome] of Object.entries(expressions)) expect(`${await attempt(code)}`, code).toMatch(outcome);
  }

  test('what needs the rules of an extracted sheet says why it cannot work', () =>
    outcomes(true, {
      'provider.remake(() => ({}), a)': /remake\(\) cannot take an extracted sheet.*Move its maker/,
      'provider.off(a)': /off\(\) cannot take/,
      'provider.use(a); provider.off(Object.keys(provider.makers))': /off\(\) cannot take/,
      'provider.css(a)': /css\(\) cannot take/,
      'provider.on(a); provider.status(a)': /^true$/,
      'provider.use((utils) => a(utils))': /An extracted maker cannot run again\. Compose it/,
      "createProvider({ attrs: { pre: 'x' } }).use(a)": /pre is "x".*Move it to the "pre" option/,
    }));

  test('what needs the runtime names the option', () =>
    outcomes(false, {
      'provider.use(function loose() {})': /"loose" was not extracted\. Export it from a \*\.css\.ts file/,
      'provider.remake(a)': /remake\(\) needs the runtime\. Remove "runtime: false"/,
      'recipe({})': /A recipe that was not extracted needs the runtime\. Remove "runtime: false"/,
      "slotRecipe({ slots: ['a'] })": /A recipe that was not extracted needs the runtime/,
      'provider.off(a)': /off\(\) needs the runtime/,
      'provider.on(a); provider.status(a)': /^true$/,
      "provider.theme.add({}, 'x')": /add\(\) needs the runtime/,
      "provider.theme.switch('x')": /no theme "x"\. Add it to the "themes" option/,
      'provider.space = 1': /Setting space needs the runtime/,
      'createProvider({ attrs: { space: 1 } })': /space is 1.*Move it to the "theme" option/,
    }));
});
