<script setup lang="ts">
import { useAttrs } from '@effcss/vue';
import { card } from '../../../app/sheets.ts';
import { state } from './state.ts';

const attrs = useAttrs(card);
</script>

<template>
  <p v-bind="attrs(`card.size:${state.size}`)"><b v-bind="attrs('card')" /></p>
</template>
