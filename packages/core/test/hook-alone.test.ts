// An app whose only import is the resolver behind `useStyles`.
import { fileURLToPath } from 'node:url';
import { launchChromium } from 'effcss-tooling/browsers';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { createProvider } from '../src/index.ts';

const { outputFiles, metafile } = buildSync({
  stdin: {
    contents: `export { classResolver } from './internal/adapter.ts'`,
    resolveDir: fileURLToPath(new URL('../src', import.meta.url)),
  },
  bundle: true,
  write: false,
  minify: true,
  metafile: true,
  globalName: 'app',
  define: { 'process.env.NODE_ENV': '"production"' },
});

test('its bundle has no provider, theme controller, remake, extracted-sheet check or lazy maker', () => {
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => path);
  expect(files).toContainEqual(expect.stringContaining('makers/use-sheet'));
  // `attach` and `stylesheets` are in `provider/`.
  expect(files.filter((path) => /provider\/|theme\/controller|remake|lazy\/|extracted\//.test(path))).toEqual([]);
});

test("it takes over the server's tags and themes, and <effcss-override> works", async () => {
  const card = ({ select, theme }) => ({ [select('card')]: { top: theme.space } });
  const plain = ({ select }) => ({ [select('box')]: { left: 1 } });
  const later = ({ select }) => ({ [select('box')]: { left: 2 } });
  const server = createProvider({ attrs: { pre: 'shop', min: true } });
  server.theme.add({ space: 20 }, 'wide');
  server.theme.add({ space: 4 }, 'tight');
  server.theme.switch('wide');
  const names = server.cx(card, 'card');
  const tight = server.use()[0]('..theme.tight');
  server.dx(plain, 'box');
  const winner = server.cx(later, 'box');

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const sent = `${server}`;
  // An HTML minifier drops the form feeds between a tag's sheets.
  for (const head of [sent, sent.replaceAll('\f', '')]) {
    const page = await browser.newPage();
    await page.setContent(`<!doctype html><head>${head}</head><p class="${names}"></p>
      <effcss-override space="7"><p class="${names}"></p></effcss-override>
      <div ${tight}><p class="${names}"></p></div><b></b><i></i>`);
    const seen = await page.evaluate(`(() => {
      ${outputFiles[0].text}
      const count = () => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])
        .filter((rule) => rule.cssText.includes('${names}')).length;
      const names = app.classResolver(undefined, ${card})('card');
      // The server wrote this sheet for attributes. Its classes must take the same place.
      const box = app.classResolver(undefined, ${plain})('box');
      document.querySelector('b').className = box;
      document.querySelector('i').className = box + ' ${winner}';
      const read = (selector, name) => Array.from(document.querySelectorAll(selector), (each) => getComputedStyle(each)[name]);
      return { names, copies: count(), tops: read('p', 'top'), lefts: read('b,i', 'left') };
    })()`);
    expect(seen).toEqual({ names, copies: 1, tops: ['20px', '7px', '4px'], lefts: ['1px', '2px'] });
  }
});
