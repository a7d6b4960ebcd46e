import { useStyleProvider } from '@effcss/core';
import { effcss } from '@effcss/vue';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).use(effcss, { provider: useStyleProvider() }).mount('#app');
