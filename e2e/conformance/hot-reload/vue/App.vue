<script setup lang="ts">
import { ref } from 'vue';
import Counter from './Counter.vue';

const count = ref(0);
</script>

<template>
  <main @click="count++"><output>{{ count }}</output><Counter /></main>
</template>
