// Emotion's server recipes, with only the imports changed. Real Emotion is loaded on every page, as MUI would load it.
import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { openPage, snapshot, styleOf } from './support/snapshot.ts';

const script = await commands.bundleRecipeClient();
const PROPERTIES = ['top', 'left', 'right', 'bottom', 'margin-top', 'opacity'];
const POLICY = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-n0' data:">`;

const rulesIn = (page) =>
  [...page.styleSheets, ...page.adoptedStyleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
const sorted = (texts) => texts.toSorted((a, b) => a.localeCompare(b));
const open = ({ head, body }) => openPage(`<!doctype html><head>${POLICY}${head}</head><div id="root">${body}</div>`);

function load(page) {
  page.defaultView.eval(script);
  return page.defaultView.client;
}

async function hydrate(page, client, library, makeCache, hasModule?) {
  const tree = client.createRecipePage(library, hasModule);
  const cache = makeCache?.();
  const { promise, resolve } = Promise.withResolvers();
  const root = client.hydrateRoot(page.querySelector('#root'), tree(cache, { margin: 5, onMount: resolve }));
  await promise;
  return { cache, render: (props) => client.flushSync(() => root.render(tree(cache, props))) };
}

describe.each(['constructed', 'chunks by hand', 'one tag by hand'])('%s', (recipe) => {
  test('the page looks as it does with Emotion, and has no rule of another page', async () => {
    const read = async (isOriginal) => {
      const response = await commands.renderRecipe({ recipe, key: 'shop', isOriginal });
      expect(response.head).not.toContain('404px');
      return snapshot((await open(response)).querySelector('#root'), PROPERTIES).slice(0, 3);
    };
    expect(await read(false)).toEqual(await read(true));
  });

  test.each([
    ['a key of its own', 'shop', true, true],
    ["Emotion's key", 'css', true, false],
    ["Emotion's key, after a module's style", 'css', true, true],
    ['no cache in the browser', 'css', false, true],
  ])('with %s, nothing is inserted twice or lost later', async (_, key, hasCache, hasModule) => {
    const page = await open(await commands.renderRecipe({ recipe, key, hasModule }));
    const before = { rules: sorted(rulesIn(page)), styles: snapshot(page.querySelector('#root'), PROPERTIES) };
    const client = load(page);
    const { ours, original } = client;
    const makeCache = hasCache ? () => ours.createCache({ key, nonce: 'n0' }) : undefined;
    const { cache, render } = await hydrate(page, client, ours, makeCache, hasModule);
    const [title, text, note] = ['h1', 'p', 'i'].map((tag) => styleOf(page.querySelector(tag)));
    await vi.waitFor(() => expect(note.top).toBe('9px'));
    // The hook's second rule is in no markup, so the server left it out.
    expect(sorted(rulesIn(page).filter((rule) => !rule.includes('right: 3px')))).toEqual(before.rules);
    expect(snapshot(page.querySelector('#root'), PROPERTIES)).toEqual(before.styles);

    render({ margin: 6, isMerged: true });
    expect([title.marginTop, title.top, title.opacity, text.left, text.right]).toEqual([
      '6px',
      '1px',
      '0.5',
      '2px',
      '3px',
    ]);
    render({});
    await vi.waitFor(() => expect(rulesIn(page).join()).not.toContain('margin-top'));
    await vi.waitFor(() =>
      expect([title.top, note.top, note.bottom]).toEqual(['1px', '9px', hasModule ? '4px' : 'auto']),
    );

    const other = client.createRoot(page.body.appendChild(page.createElement('div')));
    client.flushSync(() => other.render(original.h(original.Global, { styles: { u: { top: 8 } } })));
    expect(page.querySelectorAll('[data-emotion=css-global]')).not.toHaveLength(0);

    if (!cache) return;
    const shadow = page.body.appendChild(page.createElement('div')).attachShadow({ mode: 'open' });
    cache.attach(shadow);
    expect(styleOf(shadow.appendChild(page.querySelector('h1').cloneNode())).top).toBe('1px');
  });
});

test.each(['css', 'shop'])("we leave Emotion's own tags with the key %s to it", async (key) => {
  const page = await open(await commands.renderRecipe({ recipe: 'constructed', key, isOriginal: true }));
  const before = sorted(rulesIn(page));
  const client = load(page);
  client.ours.createCache({ key });
  client.ours.plain.cx();
  expect(page.querySelector('[data-effcss]')).toBe(null);
  await hydrate(page, client, client.original, () => client.original.createCache({ key, nonce: 'n0' }));
  expect(sorted(rulesIn(page).filter((rule) => !rule.includes('right: 3px')))).toEqual(before);
});

test.each([true, false])('tags follow the insertion point, with tags from the server: %s', async (isServed) => {
  const { head, body } = await commands.renderRecipe({ recipe: 'constructed', key: 'shop' });
  const page = await open({
    head: `<meta id="point"><style nonce="n0">.late{right:5px}</style>${isServed ? head : ''}`,
    body,
  });
  const client = load(page);
  const insertionPoint = page.querySelector('#point');
  const { render } = await hydrate(page, client, client.ours, () =>
    client.ours.createCache({ key: 'shop', insertionPoint }),
  );
  render({ isMerged: true });
  const text = page.querySelector('p');
  text.classList.add('late');
  expect([styleOf(text).left, styleOf(text).right]).toEqual(['2px', '5px']);
});

test.each(['data-emotion="KEY IDS"', 'data-emotion-KEY="IDS"', ''])(
  "an instance and the module's functions take over <style %s>",
  async (attribute) => {
    for (const key of ['css', 'widget']) {
      const { css, ids, name } = await commands.renderInstance(key);
      const head = `<style nonce="n0" ${attribute.replace('KEY', key).replace('IDS', ids.join(' '))}>${css}</style>`;
      const page = await open({ head, body: `<p class="${name}"></p>` });
      const before = rulesIn(page);
      const { plain } = load(page).ours;
      const instance = key === 'css' ? plain : plain.createEmotion({ key });
      if (!attribute.startsWith('data-emotion=')) instance.hydrate(ids);
      instance.injectGlobal({ u: { left: 1 } });
      expect(instance.css({ top: 31 })).toBe(name);
      expect(rulesIn(page)).toEqual(before);
      expect(styleOf(page.querySelector('p')).top).toBe('31px');
    }
  },
);
