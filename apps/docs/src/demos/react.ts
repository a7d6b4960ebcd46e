import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Stars } from '../samples/start/react/Stars.tsx';

export const start = (host: HTMLElement): void => createRoot(host).render(createElement(Stars));
