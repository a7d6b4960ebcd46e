import { hydrate as hydrateApp, render } from '@solidjs/web';
import { createSignal } from 'solid-js';
import type { TMounted, TScene } from '../../app/driver.ts';
import { App } from './app.tsx';

export { mountRef, mountShared } from './scenarios.tsx';

const start =
  (create: typeof render | typeof hydrateApp) =>
  (container: Element, first: TScene): TMounted => {
    const [scene, setScene] = createSignal(first);
    const unmount = create(() => <App scene={scene()} />, container);
    return { update: (next) => void setScene(next), unmount };
  };

export const mount = start(render);
export const hydrate = start(hydrateApp);
