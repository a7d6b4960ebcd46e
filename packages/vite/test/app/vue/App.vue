<script setup lang="ts">
import { useAppearance, useAttrs, useStyles } from '@effcss/vue';
import { card } from '~styles/card.css.ts';

const s = useStyles(card);
const attrs = useAttrs(card);
const { theme, scheme } = useAppearance();

function change() {
  theme.value = 'sea';
  scheme.value = 'dark';
}
</script>

<template>
  <p id="classes" :class="s('box.size:s')" />
  <p id="attrs" v-bind="attrs({ box: { size: 'l' } })" />
  <p id="directive" v-styles="[card, 'box.size:l']" />
  <button @click="change">{{ `${theme}/${scheme}` }}</button>
</template>
