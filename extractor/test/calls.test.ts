// Recipes in ordinary modules. A class holds a hash of its styles, so equal classes show an equal evaluation.
import { describe, expect, test } from 'vitest';
import { CORE, createProject } from './project.ts';

const ENGINE = 'insertRule';
const MAIN = "import { box } from './box'; export const classes = box({ size: 'l' });";
const boxWith = (top) =>
  `export const box = recipe({ base: { top: ${top} }, variants: { size: { l: { left: 2 } } } });`;

/** Builds with and without the extractor, and expects the same results and effects. */
async function compare(files, options?, bundler?) {
  const project = createProject({ 'main.ts': MAIN, ...files }, options, bundler);
  const [plain, extracted] = [await project.bundle(false), await project.bundle(true)];
  expect([extracted.exports, extracted.log]).toEqual([plain.exports, plain.log]);
  expect(plain.script).toContain(ENGINE);
  return extracted;
}

const inBox = (before, top, after = '') => ({ 'box.tsx': `${CORE}\n${before}\n${boxWith(top)}\n${after}` });

test.for(
  Object.entries({
    'constants and functions': inBox(
      'const a = 3, w = window.innerWidth; function add(n = a) { return n + 4 }',
      'add()',
    ),
    'a file that uses the browser': inBox('window.log.push(window.innerWidth);', 7, 'window.log.push(box());'),
    'a component beside it': inBox('const n = 7; export const App = () => <p>{box()} {n} {document.title}</p>;', 'n'),
    'an enum, a class and types': inBox(
      'enum E { A = 3 } class C { n = 4 } interface I { a: typeof window } declare const x: I;',
      '(E.A + new C().n) as number',
    ),
    'a pattern': inBox('const { a: [, n = 7] } = { a: [1] };', 'n'),
    'a name that an inner scope also has': inBox('const w = window.innerWidth; const f = (w) => w;', 'f(7)'),
    'a loop that fills an object': inBox('const o = {}; for (const k of "ab") o[k] = 7;', 'o.b'),
    'a loop over its items': inBox('const o = [{ n: 1 }]; for (const each of o) each.n = 7;', 'o[0].n'),
    'a callback that changes items': inBox('const o = [{ n: 1 }]; o.forEach((each) => { each.n = 7 });', 'o[0].n'),
    'Object.assign and push': inBox('const o = {}, l = []; Object.assign(o, { n: 6 }); l.push(0);', 'o.n + l.length'),
    'a function that changes it': inBox('let n = 1; const set = (v) => { n = v }; set(7);', 'n'),
    'a function that fills its argument': inBox('const o = {}; function fill(x) { x.n = 7 } fill(o);', 'o.n'),
    'a change through another name': inBox('const o = { a: { n: 1 } }; const { a } = o; a.n = 7;', 'o.a.n'),
    'a var in a block': inBox('if (true) { var n = 7 }', 'n'),
    'a constant that is logged': inBox('const o = { n: 7 }; window.log.push(o, window.innerWidth);', 'o.n'),
    'a package that changes it, and one that only starts': {
      ...inBox("import { merge, start } from 'lib'; const o = { n: 1 }; merge(o, { n: 7 }); start(o);", 'o.n'),
      'node_modules/lib/index.js': 'export const merge = Object.assign, start = (o) => window.log.push(o);',
    },
    'a package that the file sets up': {
      ...inBox("import { extend, sum } from 'lib'; extend((list) => list.push(7));", 'sum()'),
      'node_modules/lib/index.js': `const list = [], { random } = Math, start = Date.now();
        export const sum = () => list[0] ?? random() + start; export function extend(plugin) { plugin && (plugin(list), 0) }`,
    },
    'a helper that changes its argument, and whose result is kept': inBox(
      'function fill(x) { x.n = 7; return x } const o = { n: 1 }; export const kept = fill(o);',
      'o.n',
    ),
    'an imported helper that does so': {
      ...inBox("import { merge } from './merge'; const o = { n: 1 }; export const kept = merge(o, { n: 7 });", 'o.n'),
      'merge.ts': 'export const merge = (a, b) => Object.assign(a, b);',
    },
    'a constructor that does so': inBox(
      'class P { constructor(x) { x.n = 7 } } const o = { n: 1 }, p = new P(o);',
      'o.n',
    ),
    'a change through an object that holds it': inBox('const o = { n: 1 }, app = { o }; app.o.n = 7;', 'o.n'),
    'a change through a list': inBox(
      'const o = { n: 1 }, all = { o }; Object.values(all).forEach((x) => { x.n = 7 });',
      'o.n',
    ),
    'a change through a call': inBox('const o = { n: 1 }, get = () => o; get().n = 7;', 'o.n'),
    'a component that shares a constant and changes its own things': inBox(
      'const o = { n: 7 }; const App = (ref) => { ref.current = o.n + window.innerWidth }; window.log.push(App({}));',
      'o.n',
    ),
    'code that shares a constant and changes the page': inBox(
      `const o = { n: 7 }; Object.assign(window, { find: () => ({}) }); window.find().title = o.n;
       for (const key in o) { const element = window.find(); element.id = key }`,
      'o.n',
    ),
    'a URL that is only text': inBox('', `7, content: '"see url(a.png)"'`),
    'a helper from a file that uses the browser': {
      ...inBox("import { seven } from './helpers';", 'seven()'),
      'helpers.ts': 'window.log.push(window.innerWidth); export const seven = () => 7;',
    },
    'barrels, namespaces and a default': {
      ...inBox("import * as all from './a'; import four, { ns } from './a';", 'all.one + ns.two + four'),
      'a.ts': "export * from './b'; export * from './c'; export * as ns from './c'; export { default } from './c';",
      'b.ts': 'export const width = window.innerWidth;',
      'c.ts': 'export const one = 1, two = 2; export default 4;',
    },
    'modules in a cycle': {
      ...inBox("import { a } from './a';", 'a'),
      'a.ts': "import { b } from './b'; export function three() { return 3 } export const a = b + 4;",
      'b.ts': "import { three } from './a'; export const b = three();",
    },
    'a module that changes what another exports': {
      ...inBox("import './patch'; import { theme } from './theme';", 'theme.n'),
      'patch.ts': "import { theme } from './theme'; theme.n = 7; window.log.push(1);",
      'theme.ts': 'export const theme = { n: 1 };',
    },
    'a helper with a cache': {
      ...inBox("import { px } from './px';", 'px(7)'),
      'px.ts': 'const seen = new Map(); export const px = (n) => seen.get(n) ?? seen.set(n, n).get(n);',
    },
    'JSON, CommonJS, and a package with no extensions': {
      ...inBox(
        "import data from './a.json'; import { two } from 'old'; import { four } from 'new';",
        'data.n + two + four',
      ),
      'a.json': '{ "n": 1 }',
      'node_modules/old/index.js': "Object.assign(exports, require('./two'));",
      'node_modules/old/two.js': 'exports.two = 2;',
      'node_modules/new/package.json': '{ "main": "none.js", "module": "index.js" }',
      'node_modules/new/index.js': "export * from './four';",
      'node_modules/new/four.js': 'export const four = 4;',
    },
    'another name for the import': {
      'box.ts': `import { recipe as r } from '@effcss/core'; ${boxWith(7).replace('recipe', 'r')}`,
    },
    'the namespace of the core': {
      'box.ts': `import * as E from '@effcss/core'; ${boxWith(7).replace('recipe', 'E.recipe')}`,
    },
    "the app's own barrel": {
      'box.ts': `import { recipe } from './styling'; ${boxWith(7)}`,
      'styling.ts': "export * from '@effcss/core';",
    },
    'a place in an object, and a default export': {
      'box.ts': "import all from './all'; export const { box } = all;",
      'all.ts': `${CORE} export default { width: window.innerWidth, box: recipe({ base: { top: 7 } }) };`,
    },
    'a minified kit': {
      'box.ts': "export { box } from 'kit';",
      'node_modules/kit/index.js':
        'import{recipe as r}from"@effcss/core";var w=window.innerWidth,n=7,b=r({base:{top:n}});export{b as box,w};',
    },
  }),
)('a recipe is extracted with %s', async ([, files]) => {
  const { css, script, warnings } = await compare(files);
  expect([css, warnings]).toEqual([expect.stringContaining('top:7px'), []]);
  expect(script).not.toContain(ENGINE);
});

test.for<[string, object, RegExp]>([
  ['reads window', inBox('const w = window.innerWidth;', 'w'), /reads window.* See box\.tsx:2:11/],
  ['asks whether there is one', inBox('', 'typeof window === "undefined" ? 1 : 2'), /reads window/],
  ['catches the error', inBox('let w = 1; try { w = window.innerWidth } catch {}', 'w'), /reads window/],
  ['goes through globalThis', inBox('', 'globalThis.window ? 1 : 2'), /reads globalThis/],
  ['is random', inBox('', 'Math.floor(Math.random())'), /Math\.random/],
  ['reads the time', inBox('', 'Date.now() * 0'), /reads Date/],
  [
    'has a helper that reads window',
    { ...inBox("import { w } from './w';", 'w()'), 'w.ts': '\nexport const w = (): number => window.innerWidth;' },
    /reads window.* See w\.ts:2:/,
  ],
  [
    'has a CommonJS helper that asks',
    { ...inBox("import { w } from './w.cjs';", 'w'), 'w.cjs': 'exports.w = typeof window === "object" ? 1 : 2;' },
    /w\.cjs is CommonJS and reads window/,
  ],
  [
    'reads what other modules can set',
    {
      ...inBox("import { top } from './config';", 'top'),
      'config.ts': 'export let top = 1;\nexport function setTop(n) { top = n }',
      'setup.ts': "import { setTop } from './config'; setTop(5);",
      'main.ts': `import './setup'; ${MAIN}`,
    },
    /may change "top"\. See config\.ts:2:/,
  ],
  [
    'counts with other modules',
    {
      ...inBox("import { next } from './next';", 'next()'),
      'next.ts': 'let n = 0; export const next = () => ++n;',
      'setup.ts': "import { next } from './next'; next();",
      'main.ts': `import './setup'; ${MAIN}`,
    },
    /may change "n"/,
  ],
  [
    'names keyframes that come at run time',
    inBox("import { keyframes } from '@effcss/core/css';", 'keyframes({ to: { top: 0 } }).length ? 1 : 2'),
    /uses @effcss\/core\/css/,
  ],
  [
    'has an installed CommonJS helper that asks',
    {
      ...inBox("import { w } from 'old';", 'w'),
      'node_modules/old/index.js': 'exports.w = typeof window === "object" ? 1 : 2;',
    },
    /is CommonJS and reads window/,
  ],
  [
    'counts in a closure',
    inBox('const start = () => { let n = 0; return () => ++n }, next = start(), a = next();', 'next()'),
    /may change "n"/,
  ],
  [
    'changes what other code reads',
    inBox('const all = {}; const note = (n) => (all.n = n);', 'note(7)', 'window.log.push(all.n);'),
    /changes "all", which other code reads/,
  ],
  [
    'has a helper that does so',
    {
      ...inBox("import { note } from './all';", 'note(7)'),
      'all.ts': 'export const all = []; export const note = (n) => all.push(n);',
    },
    /changes "all", which other code reads/,
  ],
  [
    'reads what changes after its use',
    inBox('const o = { n: 1 };', 'o.n', 'box(); o.n = 2;'),
    /"o" changes after the call/,
  ],
  ['has a URL that counts from the page', inBox('', "1, background: 'url(a.png)'"), /no file for url\(a\.png\)/],
])('a recipe that %s stays at run time, and the build says why', async ([, files, reason]) => {
  const { css, warnings } = await compare(files);
  expect(css).toBe('');
  expect(warnings).toEqual([expect.stringMatching(/^\[effcss] box\.tsx:3:20: recipe\(\) stays at run time\. /)]);
  expect(warnings[0]).toMatch(reason);
  await expect(createProject(files, { strict: true }).extract('box.tsx')).rejects.toThrow(
    /box\.tsx:3:20: .*\n"strict"/,
  );
});

test('one call that stays does not hold back the others', async () => {
  const { css, warnings } = await compare(
    inBox('', 7, 'export const wide = recipe({ base: { top: window.innerWidth } });\nconst make = () => recipe({});'),
  );
  expect(css).toContain('top:7px');
  expect(warnings).toEqual([
    expect.stringMatching(/:4:21: .*window/),
    expect.stringMatching(/:5:20: .*inside a function/),
  ]);
});

test('a definer that is taken out of the namespace stays, and the build says so', async () => {
  const project = createProject({
    'a.ts': "import * as effcss from '@effcss/core';\nconst { recipe: make } = effcss;\nexport const box = make({});",
  });
  const { warnings } = await project.extract('a.ts');
  expect(warnings).toEqual([expect.stringMatching(/a\.ts:2:26: recipe\(\) stays at run time\. It is handed on/)]);
});

test('a function of the same name from elsewhere is left alone', async () => {
  const project = createProject({
    'a.ts': "import { recipe } from './food'; export const soup = recipe({ base: window.water });",
    'food.ts': 'export const recipe = (x) => x;',
  });
  expect(await project.extract('a.ts')).toMatchObject({ module: undefined, css: '', warnings: [] });
});

test('CommonJS stays at run time, and exclude leaves a file in peace', async () => {
  const files = { 'box.js': "const { recipe } = require('@effcss/core');\nexports.box = recipe({});" };
  expect((await compare(files)).warnings).toEqual([expect.stringMatching(/box\.js:2:15: .*CommonJS/)]);
  expect(await compare(inBox('', 7), { exclude: 'box.*', strict: true })).toMatchObject({ css: '', warnings: [] });
});

test('what only the recipe used leaves the script', async () => {
  const { script, css } = await compare(
    {
      ...inBox(
        `import { far } from './far'; import { big } from 'big';
         const own = { color: far('own-value'), ...big }; const parent = recipe({ base: { right: 9 } });
         const fade = (to) => animation({ to });`,
        '7, ...own, animationName: fade({ top: 0 }) }, extend: parent, defaultVariants: {',
      ),
      'far.ts': "const table = new Map([['far-value', 1]]); export const far = (text) => text + table.size;",
      'node_modules/big/index.js': "exports.big = { content: 'big-value' };",
    },
    { strict: true },
  );
  expect(script).not.toMatch(/-value/);
  expect([css.match(/right:9px/g), css.match(/@keyframes/g)]).toEqual([['right:9px'], ['@keyframes']]);
});

test("the bundler's constants are known, but not those that tell a server from a browser", async () => {
  const define = { TOP: '3', 'import.meta.env.TOP': '4', 'import.meta.env.SSR': 'false' };
  expect((await compare(inBox('', 'TOP + import.meta.env.TOP'), {}, { define })).css).toContain('top:7px');
  const { warnings } = await compare(inBox('', 'import.meta.env.SSR ? 1 : 2'), {}, { define });
  expect(warnings).toEqual([expect.stringContaining('reads import.meta')]);
});

test('bad styles fail the build at their call', async () => {
  const project = createProject(inBox('', "1, 'a{': { top: 0 }"));
  await expect(project.extract('box.tsx')).rejects.toMatchObject({
    message: expect.stringMatching(/box\.tsx:3:20: Recipe "anonymous" failed/),
    loc: { line: 3, column: 19 },
  });
});

describe('a recipe at run time extends an extracted one', () => {
  const child = 'base: { bottom: window.innerWidth } }';
  const use = "export const classes = child({ size: 'l' });";

  test.for(
    Object.entries({
      'of its own file': { 'main.ts': `${CORE} ${boxWith(7)} const child = recipe({ extend: box, ${child}); ${use}` },
      'of another file': {
        'main.ts': `${CORE} import { box } from './box'; const child = recipe({ extend: [box], ${child}); ${use}`,
      },
      'through a constant': {
        'main.ts': `${CORE} import * as all from './box'; const options = { extend: all.box, ${child}; const child = recipe(options); ${use}`,
      },
      'through a factory of its own': {
        'main.ts': `${CORE} import { box } from './box'; const make = (of) => recipe({ extend: of, ${child}); const child = make(box); ${use}`,
      },
      'through an imported factory': {
        'make.ts': `${CORE} export const make = (extend) => recipe({ extend, ${child});`,
        'main.ts': `${CORE} import { make } from './make'; ${boxWith(7)} const child = make(box); ${use}`,
      },
    }),
  )('%s', async ([, files]) => {
    const { exports, warnings } = await compare({ ...inBox('', 7), ...files });
    expect([exports.classes.split(' ').length, warnings.length]).toEqual([2, 1]);
  });
});
