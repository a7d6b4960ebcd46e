<script setup lang="ts">
import { useAppearance } from '@effcss/vue';

const { theme, scheme, setTheme } = useAppearance();
</script>

<template>
  <nav>
    <output>{{ `${theme}/${scheme}` }}</output>
    <b v-if="scheme === 'dark'" />
    <i v-else />
    <img :src="`data:,${scheme}`" alt="" />
    <button id="theme" @click="setTheme('ocean')" />
    <button id="scheme" @click="scheme = 'dark'" />
  </nav>
</template>
