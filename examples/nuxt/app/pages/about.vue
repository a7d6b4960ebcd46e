<script setup lang="ts">
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';

const route = useRoute();
const hue = computed(() => toHue(route.query.hue));
const s = useStyles(computed(() => createBadge(hue.value)));
const pillOf = useRecipe(pill);
</script>

<template>
  <div>
    <h1>About</h1>
    <span id="info" :class="pillOf({ tone: 'info', strong: true })">Example</span>
    <p v-styles="[notice, 'notice.tone:info']">Your hue is <span id="badge" :class="s('badge')">{{ hue }}</span></p>
  </div>
</template>
