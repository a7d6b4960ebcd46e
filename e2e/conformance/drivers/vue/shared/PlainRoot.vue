<script setup lang="ts">
import { vStyles } from '@effcss/vue';
import { card } from '../../../app/sheets.ts';
</script>

<template>
  <div><b v-styles="[card, 'card']" /></div>
</template>
