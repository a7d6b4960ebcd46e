<script setup lang="ts">
import { vStyles } from '@effcss/vue';
import { rating } from '../rating.ts';

defineProps<{ lit: boolean }>();
</script>

<template>
  <button v-styles="[rating, 'rating.star', lit && 'rating.star.lit:']">
    ★
  </button>
</template>
