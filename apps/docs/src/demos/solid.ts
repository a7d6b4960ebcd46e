import { createComponent, render } from '@solidjs/web';
import { Stars } from '../samples/start/solid/Stars.tsx';

export const start = (host: HTMLElement): unknown => render(() => createComponent(Stars, {}), host);
