import { createProvider } from '@effcss/core';
import { renderToString } from 'react-dom/server';
import { App } from './App.jsx';

export function render() {
  const provider = createProvider({ attrs: { space: 10 } });
  const html = renderToString(<App provider={provider} />);
  return provider.toString() + html;
}
