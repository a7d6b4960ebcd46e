import '@angular/compiler';
import { signal } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import type { TServerDriver } from '../../app/driver.ts';
import { App, providersOf } from './app.ts';

export const render: TServerDriver = async (scene) => {
  const providers = [providersOf(signal(scene)), provideServerRendering(), provideClientHydration()];
  const html = await renderApplication((context) => bootstrapApplication(App, { providers }, context), {
    document: '<body><div id="app"></div></body>',
  });
  return /<body>(.*)<\/body>/s.exec(html)![1]!;
};
