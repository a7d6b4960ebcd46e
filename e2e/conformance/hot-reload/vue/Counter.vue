<script setup lang="ts">
import { useRecipe, useStyles, vStyles } from '@effcss/vue';
import { ref } from 'vue';
import { button, mark, neverEdited, page } from '../sheets.ts';

const count = ref(0);
const markOf = useRecipe(mark);
useStyles(page);
useStyles(neverEdited);
</script>

<template>
  <button v-styles="[button, 'button']" @click="count++"><u :class="markOf({ size: 's' })">{{ count }}</u></button>
</template>
