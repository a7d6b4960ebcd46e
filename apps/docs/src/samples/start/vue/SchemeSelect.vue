<script setup lang="ts">
import { useAppearance, useCss } from '@effcss/vue';

const { scheme } = useAppearance();
const { css } = useCss();
</script>

<template>
  <select
    v-model="scheme"
    :class="css({ minWidth: 80 })"
    aria-label="Colour scheme"
  >
    <option :value="null">System</option>
    <option value="light">Light</option>
    <option value="dark">Dark</option>
  </select>
</template>
