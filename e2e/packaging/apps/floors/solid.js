import { createProvider } from '@effcss/core';
import { StyleProvider, useStyles } from '@effcss/solid';
import { createComponent } from 'solid-js';
import { card } from './card.js';

// Solid 1 and 2 keep their renderers in different packages.
const { renderToString, ssr } = await import(process.argv[2]);

const App = () => ssr(['<p class="', '"></p>'], useStyles(card)('card'));
const provider = createProvider();
const html = renderToString(() =>
  createComponent(StyleProvider, {
    provider,
    get children() {
      return createComponent(App, {});
    },
  }),
);
console.log(html + provider.toString());
