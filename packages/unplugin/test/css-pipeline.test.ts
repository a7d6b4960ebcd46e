import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markPublicUrls } from '../src/css-pipeline.ts';
import { boxModule, BUNDLERS, createProject } from './support/compilers.ts';

describe.each(BUNDLERS)('$name', ({ bundler, effcss, Extract }) => {
  const asModules = { loader: 'css-loader', options: { modules: true } };
  const PIPELINES = {
    'native CSS': { type: 'css/auto' },
    'native CSS modules': { type: 'css/module' },
    'css-loader and a CSS file': { type: 'javascript/auto', use: [Extract.loader, 'css-loader'] },
    'css-loader with CSS modules': { type: 'javascript/auto', use: [Extract.loader, asModules] },
    'style-loader with CSS modules': { type: 'javascript/auto', use: ['style-loader', asModules] },
  };

  test.each(Object.entries(PIPELINES))('%s keeps the names, and takes each URL as in a CSS file', async (_, rule) => {
    const project = createProject(bundler, {
      'src/main.js': "import { box } from './ui/box.module.js'; import './other.js'; console.log(String(box()));",
      'src/other.js': "import { box } from './ui/box.module.js'; globalThis.other = box;",
      'src/ui/box.module.js': boxModule(
        `{ top: 77, background: 'url(./dot.svg), url(/public.png), image-set("/wide.png" 2x)' }`,
      ),
      'src/ui/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    });
    const isInScript = rule.use?.includes('style-loader');
    const { errors, warnings, css, js } = await project.build({
      rules: [
        { test: /\.css$/, include: join(project.root, 'src'), ...rule },
        { test: /\.svg$/, issuer: /\.js$/, type: 'asset/inline' },
        { test: /\.svg$/, issuer: /\.css$/, type: 'asset/resource', generator: { filename: 'from-css.svg' } },
      ],
      plugins: [effcss({ theme: { radius: 31 } }), rule.use?.includes(Extract.loader) && new Extract()],
    });
    expect([...errors, ...warnings]).toEqual([]);
    const text = isInScript ? js : css;
    const [[, name], ...copies] = text.matchAll(/\.([\w-]+)\)?\{top:77px/g);
    expect(copies).toEqual([]);
    expect(text).toMatch(/--f[\w-]*radius[\w-]*:\s*31/);
    for (const url of ['from-css.svg', 'url(/public.png)', '/wide.png']) expect(text).toContain(url);

    // A server's build needs no rule for CSS.
    const server = await project.build({ target: 'node', rules: [], plugins: [effcss()] });
    expect(server.errors).toEqual([]);
    expect(project.run()).toBe(name);
  });

  test.each([
    ['no rule', []],
    ['css-loader alone', [{ test: /\.css$/, type: 'javascript/auto', use: 'css-loader' }]],
    ['a rule that gives text', [{ test: /\.css$/, type: 'asset/source' }]],
  ])('with %s, the error says what to add', async (_, rules) => {
    const { errors } = await createProject(bundler, {}).build({
      rules,
      plugins: [effcss()],
    });
    expect(errors).toEqual([expect.stringMatching(/No rule puts[^]*box\.js\.effcss\.css[^]*module\.rules/)]);
  });
});

test('only a URL from the root is marked, and text stays as it is', () => {
  const css = String.raw`a{content:"url(/a) \" /b";b:url(//c/d) url(./e) url("data:,(/f") URL( '/g' ) image-set("/h" type("/i"),"/j" 2x) "/k"}`;
  const marked = [...markPublicUrls(css).matchAll(/webpackIgnore: true \*\/.*?\/(\w)/g)].map(([, name]) => name);
  expect(marked).toEqual(['g', 'h', 'j']);
  expect(markPublicUrls(css).replaceAll('/* webpackIgnore: true */', '')).toBe(css);
});
