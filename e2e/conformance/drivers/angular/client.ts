// Links the partially compiled libraries as they load, which the CLI would do in its build.
import '@angular/compiler';
import { signal, type EnvironmentProviders } from '@angular/core';
import { createApplication, provideClientHydration } from '@angular/platform-browser';
import type { TMounted, TScene } from '../../app/driver.ts';
import { App, providersOf } from './app.ts';

export { exits } from './leaving.ts';
export { hydrateBanner, mountEncapsulated, mountExits, mountModuleCss, mountWithOptions } from './scenarios.ts';

const start =
  (...providers: EnvironmentProviders[]) =>
  async (container: Element, first: TScene): Promise<TMounted> => {
    const scene = signal(first);
    const app = await createApplication({ providers: [providersOf(scene), providers] });
    app.bootstrap(App, container);
    return { update: (next) => scene.set(next), unmount: () => app.destroy() };
  };

export const mount = start();
export const hydrate = start(provideClientHydration());
