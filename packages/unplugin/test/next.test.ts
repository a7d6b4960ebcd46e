// The suite in e2e/bundlers builds with Next. These are the forms that a config may have.
import effcss from '@effcss/unplugin/next';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from './support/compilers.ts';

const PHASE = 'phase-production-build';

/** As Next reads what its config file exports. */
const read = async (config) => (typeof config === 'function' ? config(PHASE, {}) : config);

const rulesOf = ({ turbopack }) => Object.values(turbopack.rules)[0];
const optionsOf = (config) => rulesOf(config)[0].loaders[0].options;

const own = { basePath: '/shop' };

test.each([
  ['an object', own],
  ['a promise', Promise.resolve(own)],
  ['a function', (phase) => (phase === PHASE ? own : {})],
  ['an async function', async () => own],
])('the config may be %s, given first or last', async (_, given) => {
  const forms = [
    effcss({ pre: 'app' })(given),
    effcss(given, { pre: 'app' }),
    effcss()(given),
    effcss({})(given),
    effcss(given),
  ];
  const configs = await Promise.all(forms.map(read));
  expect(configs.map(({ basePath }) => basePath)).toEqual(Array(5).fill('/shop'));
  expect(configs.map((config) => optionsOf(config).settings.build.pre)).toEqual(['app', 'app', 'f', 'f', 'f']);
});

test('an empty config works alone, and inside another plugin', async () => {
  for (const config of [await read(effcss({})), { ...effcss({}) }]) expect(optionsOf(config).bundler).toBe('turbopack');
});

test('a misspelt option is not taken for a config', () => {
  expect(() => effcss({ strcit: true })(own)).toThrow('has no option "strcit"');
});

test("the app's own bundler settings are kept, and its loaders run after ours", () => {
  const svg = { loaders: ['svgr'], as: '*.js' };
  const [scripts] = Object.keys(effcss()({}).turbopack.rules);
  const config = effcss()({
    transpilePackages: ['kit', '@effcss/core'],
    turbopack: { root: '/repo', rules: { '*.svg': svg, [scripts]: ['theirs'] }, resolveAlias: { old: 'new' } },
    webpack: (given, { dev }) => ({ ...given, name: `dev ${dev}`, plugins: ['theirs'] }),
  });
  expect(config.transpilePackages).toContain('kit');
  expect(config.turbopack).toMatchObject({ root: '/repo', rules: { '*.svg': svg }, resolveAlias: { old: 'new' } });
  expect(rulesOf(config).at(-1)).toBe('theirs');
  expect(config.webpack({}, { dev: true })).toEqual({
    name: 'dev true',
    plugins: ['theirs', { apply: expect.any(Function) }],
  });
});

test('kits are bundled on the server, unless the app says otherwise', () => {
  const manifest = (...names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
  const { root } = createProject(undefined, {
    'package.json': manifest('@acme/kit', 'plain', 'missing', 'left-out', '@effcss/unplugin'),
    'node_modules/@acme/kit/package.json': manifest('@effcss/react', 'icons'),
    'node_modules/@acme/kit/node_modules/icons/package.json': manifest('@effcss/core', '@acme/kit'),
    'node_modules/plain/package.json': manifest('react'),
    'node_modules/left-out/package.json': manifest('@effcss/core'),
  });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => cwd.mockRestore());
  const { transpilePackages } = effcss()({ serverExternalPackages: ['left-out'] });
  expect(transpilePackages).toEqual(['@effcss/core', '@effcss/react', 'icons', '@acme/kit']);
});

test('Turbopack gets the public variables and no others, as plain data', () => {
  vi.stubEnv('NEXT_PUBLIC_BRAND', 'teal');
  const options = optionsOf(
    effcss({ exclude: /old/i })({ env: { GAP: '4' }, compiler: { define: { IS_WIDE: true } } }),
  );
  vi.unstubAllEnvs();
  expect(options.define).toEqual({
    'process.env.NEXT_PUBLIC_BRAND': '"teal"',
    'process.env.GAP': '"4"',
    IS_WIDE: 'true',
  });
  expect(JSON.parse(JSON.stringify(options))).toStrictEqual(options);
});

test.each([
  [undefined, 'a.css.ts'],
  [undefined, 'apps/web/node_modules/kit/a.css.ts'],
  ['./src/**/*.styles.{ts,tsx}', 'apps/web/src/a.styles.tsx'],
  ['src/styles/**', 'src/styles/a/b.ts'],
  ['src/@(a|b)/[a-z]?.ts', 'src/b/cd.ts'],
  ['../shared/*.look.ts', 'shared/a.look.ts'],
  ['C:\\repo\\web\\*.look.ts', 'web/a.look.ts'],
])('with include %j, Turbopack sends %s to the loader, and leaves React alone', (include, path) => {
  const [, { path: pattern }] = rulesOf(effcss({ include })({})).at(-1).condition.all[1].any;
  expect(path).toMatch(pattern);
  expect('node_modules/react/index.js').not.toMatch(pattern);
});
