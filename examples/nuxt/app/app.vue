<script setup lang="ts">
import { brandColor, toHue } from 'example-styles/badge';
import { shell } from 'example-styles/shell';

useHead({ title: 'EffCSS with Nuxt', htmlAttrs: { lang: 'en' } });

// The browser's provider inherits the theme.
if (import.meta.server) useProvider().color = brandColor(toHue(useRoute().query.hue));

const s = useStyles(shell);
const { scheme } = useAppearance();
</script>

<template>
  <div :class="s('shell')">
    <nav :class="s('shell.nav')">
      <NuxtLink :class="s('shell.link')" to="/">Tasks</NuxtLink>
      <NuxtLink :class="s('shell.link')" to="/about">About</NuxtLink>
      <button id="scheme" :class="s('shell.switch')" @click="scheme = scheme === 'dark' ? 'light' : 'dark'">
        Scheme: {{ scheme ?? 'system' }}
      </button>
    </nav>
    <main><NuxtPage /></main>
  </div>
</template>
