import { hydrate as hydrateApp, mount as mountApp, unmount } from 'svelte';
import type { TMounted, TScene } from '../../app/driver.ts';
import App from './App.svelte';
import './ByAction.svelte';
import './ByAttachment.svelte';
import './ByHooks.svelte';
import './ByRecipe.svelte';
import Shared from './Shared.svelte';

const start =
  (create: typeof mountApp) =>
  (target: Element, scene: TScene): TMounted => {
    const app = create(App, { target, props: { scene } });
    return { update: app.update, unmount: () => void unmount(app) };
  };

export const mount = start(mountApp);
export const hydrate = start(hydrateApp as typeof mountApp);

export const mountShared = (target: Element): unknown => mountApp(Shared, { target });
