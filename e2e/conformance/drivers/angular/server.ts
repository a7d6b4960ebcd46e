import '@angular/compiler';
import { signal } from '@angular/core';
import { bootstrapApplication, provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideEffCSS } from '@effcss/angular';
import type { TServerDriver } from '../../app/driver.ts';
import { App, providersOf } from './app.ts';
import { OnlyModuleCss, WithBanner } from './leaving.ts';

export const render: TServerDriver = async (scene) => {
  const providers = [providersOf(signal(scene)), provideServerRendering(), provideClientHydration()];
  const html = await renderApplication((context) => bootstrapApplication(App, { providers }, context), {
    document: '<body><div id="app"></div></body>',
  });
  return /<body>(.*)<\/body>/s.exec(html)![1]!;
};

/** A whole page, with the nonce `abc`. */
export async function renderPage(name: 'banner' | 'module css'): Promise<{ head: string; body: string }> {
  const root = name === 'banner' ? WithBanner : OnlyModuleCss;
  const providers = [
    provideEffCSS({ persist: true }),
    provideServerRendering(),
    provideClientHydration(withIncrementalHydration()),
  ];
  const html = await renderApplication((context) => bootstrapApplication(root, { providers }, context), {
    document: '<head></head><body><div id="app" ngCspNonce="abc"></div></body>',
  });
  const [, head, body] = /<head>(.*)<\/head><body>(.*)<\/body>/s.exec(html)!;
  return { head: head!, body: body! };
}
