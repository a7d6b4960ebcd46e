// Emotion's server recipes, for the browser tests. They run in Node, where there is no document.
import { createEmotionServer } from '@effcss/core/server';
import createOriginalServer from '@emotion/server/create-instance';
import { build } from 'esbuild';
import { createElement as h } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { original, ours } from './libraries.ts';
import { createRecipePage } from './recipe-page.ts';

const toTag = ({ key, ids, css }, nonce) =>
  renderToStaticMarkup(
    h('style', { 'data-emotion': `${key} ${ids.join(' ')}`, nonce, dangerouslySetInnerHTML: { __html: css } }),
  );

const RECIPES = {
  constructed: (server, html) => server.constructStyleTagsFromChunks(server.extractCriticalToChunks(html)),
  'chunks by hand': (server, html, { nonce }) =>
    server.extractCriticalToChunks(html).styles.reduce((tags, chunk) => tags + toTag(chunk, nonce), ''),
  'one tag by hand': (server, html, { key, nonce }) => toTag({ key, ...server.extractCritical(html) }, nonce),
};

export function renderRecipe(_context, { recipe, key, hasModule, isOriginal }) {
  const library = isOriginal ? original : ours;
  const cache = library.createCache({ key, nonce: 'n0' });
  const server = (isOriginal ? createOriginalServer : createEmotionServer)(cache);
  // The cache has served another page before.
  renderToString(h(library.CacheProvider, { value: cache }, h(library.styled.p({ top: 404 }))));
  const body = renderToString(createRecipePage(library, hasModule)(cache, { margin: 5 }));
  return { head: RECIPES[recipe](server, body, cache), body };
}

let script;

export async function bundleRecipeClient() {
  script ??= build({
    entryPoints: [`${import.meta.dirname}/recipe-client.ts`],
    bundle: true,
    write: false,
    minify: true,
  });
  return (await script).outputFiles[0].text;
}

export function renderInstance(_context, key) {
  const { cache, css, injectGlobal } = key === 'css' ? ours.plain : ours.plain.createEmotion({ key });
  injectGlobal({ u: { left: 1 } });
  const name = css({ top: 31 });
  return { name, ...createEmotionServer(cache).extractCritical(`<p class="${name}">`) };
}
