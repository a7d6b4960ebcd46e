import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import type { TServerDriver } from '../../app/driver.ts';
import { appOf } from './app.ts';

export const render: TServerDriver = async (scene) =>
  `<div id="app">${await renderToString(appOf(createSSRApp, scene)[0])}</div>`;
