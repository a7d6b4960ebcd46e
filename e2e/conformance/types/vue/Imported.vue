<script setup lang="ts">
import { StyleProvider, useAppearance, useAttrs, useProvider, useRecipe, useStyles, vStyles } from '@effcss/vue';
import { shallowRef } from 'vue';
import { box, tag } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

defineProps<{ wide: boolean }>();
const s = useStyles(card);
const boxOf = useRecipe(box);
const tagOf = useRecipe(shallowRef(tag));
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
  <p :class="boxOf({ size: wide ? 'l' : 's', flat: wide })" />
  <p :class="tagOf({ size: 's' }).icon" />
  <p :class="boxOf(boxOf.split({ flat: wide, id: 1 })[0])" />
  <p :class="tagOf.slots.icon" />

  <p :class="boxOf({ size: 'wrong' })" />
  <p :class="boxOf({ wrong: true })" />
  <p :class="tagOf().wrong" />
  <p :class="s('card.size:wrong')" />
  <p v-bind="attrs({ card: { size: 'wrong' } })" />
  <p v-styles="[card, 'card', wide && 'card.size:wrong']" />
  <p v-styles="[card, { card: { size: 'wrong' } }]" />
  <p @click="scheme = 'wrong'" />
  <StyleProvider provider="wrong" />
</template>
