<script setup lang="ts">
import { list } from 'example-styles/list';

const s = useStyles(list);
</script>

<template>
  <div>
    <h1>Tasks</h1>
    <ul :class="s('list')">
      <li :class="s('list.item.done:')">Write a contract</li>
      <li :class="s('list.item')">Write its maker</li>
      <li :class="s('list.item')">Render on a server</li>
    </ul>
    <LazyTaskChart />
  </div>
</template>
