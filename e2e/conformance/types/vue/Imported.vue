<script setup lang="ts">
import { StyleProvider, useAppearance, useAttrs, useProvider, useStyles, vStyles } from '@effcss/vue';
import { shallowRef } from 'vue';
import { card } from '../../app/sheets.ts';

defineProps<{ wide: boolean }>();
const s = useStyles(card);
const attrs = useAttrs(shallowRef(card));
const { scheme } = useAppearance();
const provider = useProvider();
const [resolver] = provider.use(card);
</script>

<template>
  <p :class="s('card', wide && 'card.size:l')" />
  <p v-bind="attrs({ card: { size: 's' } })" />
  <p v-bind="resolver.list('card.size:l')" />
  <p v-styles="[card, 'card', wide && 'card.size:l']" />
  <p v-styles="[card, { card: { size: 's' } }]" @click="scheme = 'dark'" />
  <StyleProvider :provider />

  <p :class="s('card.size:wrong')" />
  <p v-bind="attrs({ card: { size: 'wrong' } })" />
  <p v-styles="[card, 'card', wide && 'card.size:wrong']" />
  <p v-styles="[card, { card: { size: 'wrong' } }]" />
  <p @click="scheme = 'wrong'" />
  <StyleProvider provider="wrong" />
</template>
