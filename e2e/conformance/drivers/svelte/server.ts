import { render as renderApp } from 'svelte/server';
import type { TServerDriver } from '../../app/driver.ts';
import App from './App.svelte';

export const render: TServerDriver = (scene) => `<div id="app">${renderApp(App, { props: { scene } }).body}</div>`;
