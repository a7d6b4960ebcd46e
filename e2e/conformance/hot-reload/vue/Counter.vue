<script setup lang="ts">
import { useStyles, vStyles } from '@effcss/vue';
import { ref } from 'vue';
import { button, neverEdited, page } from '../sheets.ts';

const count = ref(0);
useStyles(page);
useStyles(neverEdited);
</script>

<template>
  <button v-styles="[button, 'button']" @click="count++">{{ count }}</button>
</template>
