<script setup lang="ts">
import { vStyles } from '@effcss/vue';
import { card } from '../../../app/sheets.ts';
import { state } from './state.ts';
</script>

<template>
  <p v-styles="[card, `card.size:${state.size}`]"><b v-styles="[card, 'card']" /></p>
</template>
