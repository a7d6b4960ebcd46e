import './page.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';

const root = createRoot(document.getElementById('app')!);
root.render(<App />);

// What React Refresh would do for webpack and Rspack.
if (import.meta.webpackHot) import.meta.webpackHot.accept('./app', () => root.render(<App />));
