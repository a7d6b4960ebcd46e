import { createApp, createSSRApp } from 'vue';
import type { TMounted, TScene } from '../../app/driver.ts';
import { appOf } from './app.ts';
import Parent from './shared/Parent.vue';

export { version } from 'vue';
export { defineElements } from './custom-elements.ts';
export { mountSharedElement } from './shared-element.ts';
export { state } from './shared/state.ts';

const start =
  (create: typeof createApp) =>
  (container: Element, first: TScene): TMounted => {
    const [app, scene] = appOf(create, first);
    app.mount(container);
    return { update: (next) => void (scene.value = next), unmount: () => app.unmount() };
  };

export const mount = start(createApp);
export const hydrate = start(createSSRApp);

export const hydrateShared = (container: Element): unknown => createSSRApp(Parent).mount(container);
