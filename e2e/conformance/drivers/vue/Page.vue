<script setup lang="ts">
import { StyleProvider, useStyles } from '@effcss/vue';
import type { TScene } from '../../app/driver.ts';
import { page } from '../../app/sheets.ts';
import Appearance from './Appearance.vue';
import Card from './Card.vue';

defineProps<{ scene: TScene }>();
useStyles(page);
</script>

<template>
  <main>
    <section class="outer"><Card v-for="index in scene.count" :key="index" :scene /></section>
    <section v-if="scene.inner" class="inner">
      <StyleProvider :provider="scene.inner"><Card :scene /></StyleProvider>
    </section>
    <Appearance />
  </main>
</template>
