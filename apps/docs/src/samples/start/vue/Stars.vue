<script setup lang="ts">
import { useStyles } from '@effcss/vue';
import { ref } from 'vue';
import { rating } from '../rating.ts';

const s = useStyles(rating);
const score = ref(3);
</script>

<template>
  <div :class="s('rating')">
    <button
      v-for="n in 5"
      :key="n"
      :class="s({ rating: { star: { lit: n <= score } } })"
      :aria-label="`Rate ${n} of 5`"
      @click="score = n"
    >
      ★
    </button>
  </div>
</template>
