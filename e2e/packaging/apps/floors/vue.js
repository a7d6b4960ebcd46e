import { createProvider } from '@effcss/core';
import { effcss, useStyles } from '@effcss/vue';
import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { card } from './card.js';

const App = {
  setup() {
    const s = useStyles(card);
    return () => h('p', { class: s('card') });
  },
};
const provider = createProvider();
console.log((await renderToString(createSSRApp(App).use(effcss, { provider }))) + provider.toString());
