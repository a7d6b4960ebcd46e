<script setup lang="ts">
import type { TVariantProps } from '@effcss/core';
import { useRecipe } from '@effcss/vue';
import { chip } from '../chip.ts';

defineProps<{ tone?: TVariantProps<typeof chip>['tone'] }>();
const classes = useRecipe(chip);
</script>

<template>
  <span :class="classes({ tone })"><slot /></span>
</template>
