import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { EffCSS, injectStyles, provideEffCSS } from '@effcss/angular';
import { card } from './card.js';

const App = Component({ selector: 'app-root', imports: [EffCSS], template: `<p [class]="s('card')"></p>` })(
  class {
    s = injectStyles(card);
  },
);
const providers = [provideServerRendering(), provideEffCSS()];
const bootstrap = (context) => bootstrapApplication(App, { providers }, context);
console.log(await renderApplication(bootstrap, { document: '<app-root></app-root>' }));
