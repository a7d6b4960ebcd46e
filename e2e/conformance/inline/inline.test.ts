// Shared values in each framework's own style binding, on a server.
import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { createProvider, defineTokens, fontFace } from '@effcss/core';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createServer, mergeConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { FRAMEWORKS } from '../frameworks.ts';
import { pathTo, viteConfig } from '../vite-config.ts';

const tokens = defineTokens({ ink: 'black', $dark: { ink: 'ivory' } });
const inter = fontFace({ src: 'url(/inter.woff2)' });
const expected = new RegExp(`color: ?var\\(--\\w+-ink,black\\); ?font-family: ?${inter}`);

async function loaderOf(name: string) {
  const framework = FRAMEWORKS.find((each) => each.name === name)!;
  const config = { server: { middlewareMode: true, ws: false, watch: null }, optimizeDeps: { noDiscovery: true } };
  const server = await createServer(mergeConfig(await viteConfig(framework, true), config));
  onTestFinished(() => server.close());
  return (id: string) => server.ssrLoadModule(id);
}

const RENDERERS: Record<string, (color: string, font: string) => string | Promise<string>> = {
  React: (color, fontFamily) => renderToStaticMarkup(createElement('p', { style: { color, fontFamily } })),
  // Vue's server renderer takes only primitive values.
  Vue: (color, font) => renderToString(h('p', { style: { color, fontFamily: `${font}` } })),
  async Svelte(color, font) {
    const load = await loaderOf('svelte');
    const [box, { render }] = [await load(pathTo('inline/Box.svelte')), await load('svelte/server')];
    return (await render(box['default'], { props: { color, font } })).body;
  },
  async Solid(color, font) {
    const load = await loaderOf('solid-2');
    const [{ Box }, web] = [await load(pathTo('inline/box.jsx')), await load('@solidjs/web')];
    return web['renderToString'](() => Box({ color, font }));
  },
  Angular(color, font) {
    const Box = Component({
      selector: 'app-box',
      template: '<p [style.color]="color" [style.font-family]="font"></p>',
    })(
      class {
        color = color;
        // Angular warns of any other kind of value.
        font = `${font}`;
      },
    );
    const start = (context: BootstrapContext) =>
      bootstrapApplication(Box, { providers: [provideServerRendering()] }, context);
    return renderApplication(start, { document: '<app-box></app-box>' });
  },
};

test.each(Object.keys(RENDERERS))('%s writes the values, and the response has their CSS', async (name) => {
  const provider = createProvider();
  expect(await RENDERERS[name]!(tokens.ink, inter)).toMatch(expected);
  expect(
    provider
      .toString()
      .match(/ivory|inter\.woff2/g)
      ?.toSorted(),
  ).toEqual(['inter.woff2', 'ivory']);
});
