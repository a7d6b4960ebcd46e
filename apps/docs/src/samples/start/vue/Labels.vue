<script setup lang="ts">
import { chip } from '../chip.ts';
</script>

<template>
  <span :class="chip()">Draft</span>
  <span :class="chip({ tone: 'urgent' })">Overdue</span>
</template>
