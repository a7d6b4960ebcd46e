// The template is compiled in the browser, which keeps Angular's build tools out of this site. `typecheck` checks it.
import '@angular/compiler';
import { enableProdMode } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Labels } from '../samples/start/angular/labels.ts';
import { Stars } from '../samples/start/angular/stars.ts';
import type { TStartDemo } from '../support/demo.ts';

const components = { labels: Labels, stars: Stars };

enableProdMode();

export const start: TStartDemo = (host, demo) => {
  host.append(document.createElement(`app-${demo}`));
  return bootstrapApplication(components[demo]);
};
