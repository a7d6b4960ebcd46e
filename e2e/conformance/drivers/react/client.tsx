import { startTransition } from 'react';
import { createRoot, hydrateRoot, type Root } from 'react-dom/client';
import type { TMounted, TScene } from '../../app/driver.ts';
import { App } from './app.tsx';

export { version } from 'react';
export { mountSuspending } from './suspending.tsx';

const control = (root: Root): TMounted => ({
  update: (scene) => startTransition(() => root.render(<App {...scene} />)),
  unmount: () => root.unmount(),
});

export function mount(container: Element, scene: TScene): TMounted {
  const root = createRoot(container);
  root.render(<App {...scene} />);
  return control(root);
}

export const hydrate = (container: Element, scene: TScene): TMounted =>
  control(hydrateRoot(container, <App {...scene} />));
