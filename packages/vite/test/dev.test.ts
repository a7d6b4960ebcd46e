// Vite's development server.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, styleOf } from './support/browser.ts';
import { createProject, FRAMEWORKS } from './support/project.ts';

test.for([
  ['react', true],
  ['react', false],
  ['vue', true],
])('%s, runtime %s: an edit to a sheet, or to a file it imports, shows with no reload', async ([name, runtime]) => {
  const project = createProject({ 'main.ts': `import './${name}/main';` });
  const { url } = await project.serve([await FRAMEWORKS[name](), effcss({ runtime, themes: { sea: {} } })]);
  const { page, problems } = await openPage(url);
  const expectStyle = (selector, property, value) =>
    expect.poll(() => styleOf(page, selector, property), PATIENT).toBe(value);
  await expectStyle('#classes', 'width', '100px');
  await page.locator('button').dispatchEvent('click');
  await page.evaluate('window.isSameDocument = true');

  await project.edit('styles/card.css.ts', '{ width }', '{ width, height: 9 }');
  await expectStyle('#classes', 'height', '9px');
  await project.edit('styles/tokens.ts', 's: 100', 's: 120');
  await expectStyle('#classes', 'width', '120px');
  await project.edit('styles/base.css.ts', 'margin: 0, ', '');
  await expectStyle('body', 'margin', '8px');
  expect(problems).toEqual([]);

  await project.edit('styles/tokens.ts', 's: 120', 's: window.innerWidth');
  await expect.poll(() => page.locator('vite-error-overlay .message').textContent(), PATIENT).toMatch(/tokens\.ts:3:/);
  await project.edit('styles/tokens.ts', 'window.innerWidth', '140');
  await expectStyle('#classes', 'width', '140px');

  expect(await page.textContent('button')).toBe('sea/dark');
  expect(await page.evaluate('window.isSameDocument')).toBe(true);
});

test.for([true, false])('runtime %s: a server resolves names, and leaves the rules to Vite', async (runtime) => {
  const project = createProject({
    'server.ts': `import { createProvider } from '@effcss/core'; import { card } from '~styles/card.css.ts';
      const provider = createProvider();
      export const names = provider.cx(card, 'box.size:s');
      export const plain = String(provider);
      provider.theme.switch('sea');
      export const themed = String(provider);`,
  });
  const { server } = await project.serve([effcss({ runtime, themes: { sea: { space: 20 } } })]);
  const { names, plain, themed } = await server.ssrLoadModule('/server.ts');
  expect(names).toMatch(/^(f\w{10}-card)-box \1-box_size--s$/);
  expect(plain).not.toContain('<style');

  project.write(
    'index.html',
    `<!doctype html>${themed}<p class="${names}"><script type="module" src="/main.ts"></script>`,
  );
  project.write('main.ts', "import '~styles/card.css.ts';");
  await project.build([effcss({ runtime, themes: { sea: { space: 20 } } })]);
  expect(await styleOf((await openPage(await project.preview())).page, 'p', 'padding-top')).toBe('20px');
});

test('a request for CSS runs no file that the app has not imported, unless it is an installed one in reach', async () => {
  const maker = 'export const a = () => ({ a: { zIndex: 101 } });';
  const files = ['unused.css.ts', '../node_modules/far/a.css.ts', 'node_modules/near/a.css.ts'];
  const project = createProject(Object.fromEntries([['main.ts', ''], ...files.map((file) => [file, maker])]));
  const { url } = await project.serve([effcss()], { server: { fs: { allow: [project.root] } } });
  const hasRun = async (file) =>
    (await (await fetch(`${url}@fs${join(project.root, file)}.effcss.css`)).text()).includes('z-index:101');
  expect(await Promise.all(files.map(hasRun))).toEqual([false, false, true]);
});
