<script setup lang="ts">
import { useStyles } from '@effcss/vue';
import { ref } from 'vue';
import { card } from './card';

const s = useStyles(card);
const tone = ref<'info' | 'warn'>('info');
</script>

<template>
  <button :class="s({ card: { tone } })" @click="tone = 'warn'">Warn</button>
</template>
