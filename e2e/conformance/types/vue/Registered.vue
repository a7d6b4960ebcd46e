<script setup lang="ts">
import { card } from '../../app/sheets.ts';
</script>

<template>
  <p v-styles="[card, 'card.size:l']" />

  <p v-styles="[card, 'card.size:wrong']" />
</template>
