import { renderToString } from 'react-dom/server';
import type { TServerDriver } from '../../app/driver.ts';
import { App } from './app.tsx';

export const render: TServerDriver = (scene) => `<div id="app">${renderToString(<App {...scene} />)}</div>`;
