// An installed kit may bring its own copy of an adapter, which must still see what the app provides.
import '@angular/compiler';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as angular from '@angular/core';
import { provideEffCSS } from '@effcss/angular';
import { createProvider } from '@effcss/core';
import * as effcssReact from '@effcss/react';
import * as effcssVue from '@effcss/vue';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createServer, mergeConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { createSSRApp, defineComponent, h, withDirectives } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { card } from '../app/sheets.ts';
import { FRAMEWORKS } from '../frameworks.ts';
import { pathTo, viteConfig } from '../vite-config.ts';

function copyOf(name: string, entry = 'index.js'): string {
  const folder = pathTo(`dist/copies/${name}`);
  cpSync(pathTo(`../../packages/${name}/dist`), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('/node_modules'),
  });
  return `${folder}/${entry}`;
}

async function loaderOf(name: string) {
  const config = await viteConfig(
    FRAMEWORKS.find((framework) => framework.name === name)!,
    true,
  );
  const server = await createServer(
    mergeConfig(config, {
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
      ssr: { noExternal: [`@effcss/${name}`] },
    }),
  );
  onTestFinished(() => server.close());
  return (id: string) => server.ssrLoadModule(id);
}

test("React: a CommonJS kit sees the app's provider and theme", () => {
  const kit = createRequire(import.meta.url)('@effcss/react') as typeof effcssReact;
  expect(kit.useProvider).not.toBe(effcssReact.useProvider);
  const provider = createProvider({ attrs: { pre: 'app' } });
  const Kit = () => `${kit.useProvider().pre} ${Object.keys(kit.useTheme()).join()}`;
  const themed = createElement(effcssReact.ThemeProvider, { theme: { ink: 'red' }, children: createElement(Kit) });
  expect(renderToStaticMarkup(createElement(effcssReact.StyleProvider, { provider }, themed))).toBe('app ink');
});

test("Vue: a kit's composables and directive see the app's provider", async () => {
  const kit = (await import(copyOf('vue'))) as typeof effcssVue;
  const provider = createProvider({ attrs: { pre: 'app' } });
  const Kit = defineComponent(() => {
    const { pre } = kit.useProvider();
    return () => withDirectives(h('p', pre), [[kit.vStyles, [card, 'card']]]);
  });
  const html = await renderToString(createSSRApp(() => h(effcssVue.StyleProvider, { provider }, () => h(Kit))));
  expect(html).toMatch(/<p data-app[^>]+>app<\/p>/);
});

test("Svelte: a kit sees the app's provider", async () => {
  const load = await loaderOf('svelte');
  const [app, kit, { render }] = [
    await load('@effcss/svelte'),
    await load(copyOf('svelte')),
    await load('svelte/server'),
  ];
  const provider = createProvider();
  let seen;
  await render(app['StyleProvider'], { props: { provider, children: () => (seen = kit['useProvider']()) } });
  expect(seen).toBe(provider);
});

test("Solid: a kit sees the app's provider", async () => {
  const app = await import('@effcss/solid');
  const kit = (await import(copyOf('solid'))) as typeof app;
  const web = await import('@solidjs/web');
  const provider = createProvider({ attrs: { pre: 'app' } });
  const html = web.renderToString(() =>
    app.StyleProvider({
      provider,
      get children() {
        return kit.useProvider().pre;
      },
    }),
  );
  expect(html).toContain('app');
});

test("Angular: a kit sees the app's provider", async () => {
  const kit = await import(copyOf('angular', 'fesm2022/effcss-angular.mjs'));
  const provider = createProvider();
  const injector = angular.Injector.create({
    providers: [
      { provide: angular.PLATFORM_ID, useValue: 'browser' },
      { provide: angular.CSP_NONCE, useValue: null },
      provideEffCSS(provider),
    ],
  });
  expect(angular.runInInjectionContext(injector, kit.injectProvider)).toBe(provider);
});
