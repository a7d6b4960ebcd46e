import { createProvider } from '@effcss/core';
import { effcss } from '@effcss/vue';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { TServerDriver } from '../../app/driver.ts';
import { appOf } from './app.ts';
import Parent from './shared/Parent.vue';

export const render: TServerDriver = async (scene) =>
  `<div id="app">${await renderToString(appOf(createSSRApp, scene)[0])}</div>`;

export async function renderShared(): Promise<{ head: string; body: string }> {
  const provider = createProvider();
  const html = await renderToString(createSSRApp(Parent).use(effcss, { provider }));
  return { head: String(provider), body: `<div id="app">${html}</div>` };
}
