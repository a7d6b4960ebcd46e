import { generateHydrationScript, renderToString } from '@solidjs/web';
import type { TServerDriver } from '../../app/driver.ts';
import { App } from './app.tsx';

export const render: TServerDriver = (scene) =>
  `${generateHydrationScript()}<div id="app">${renderToString(() => <App scene={scene} />)}</div>`;
