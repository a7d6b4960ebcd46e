// The template is compiled in the browser, which keeps Angular's build tools out of this site. `typecheck` checks it.
import '@angular/compiler';
import { enableProdMode } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Stars } from '../samples/start/angular/stars.ts';

export function start(host: HTMLElement): Promise<unknown> {
  enableProdMode();
  host.append(document.createElement('app-stars'));
  return bootstrapApplication(Stars);
}
