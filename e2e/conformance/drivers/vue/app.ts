import { effcss } from '@effcss/vue';
import { h, ref, type App, type createApp, type Ref } from 'vue';
import type { TScene } from '../../app/driver.ts';
import Page from './Page.vue';

export function appOf(create: typeof createApp, first: TScene): [App, Ref<TScene>] {
  // A deep ref, as most Vue code has, so that providers reach the adapter as proxies.
  const scene = ref(first) as Ref<TScene>;
  const app = create(() => h(Page, { scene: scene.value }));
  return [app.use(effcss, { provider: scene.value.provider }), scene];
}
