import { useStyleProvider } from '@effcss/core';
import { effcss } from '@effcss/vue';
import { createApp } from 'vue';
import Stars from './Stars.vue';

createApp(Stars)
  .use(effcss, { provider: useStyleProvider({ persist: true }) })
  .mount('#app');
