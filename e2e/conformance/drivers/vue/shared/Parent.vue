<script setup lang="ts">
import { useAttrs, vStyles } from '@effcss/vue';
import { computed, defineComponent, h, withDirectives } from 'vue';
import { card } from '../../../app/sheets.ts';
import ByAttrs from './ByAttrs.vue';
import ByDirective from './ByDirective.vue';
import PlainRoot from './PlainRoot.vue';
import { state } from './state.ts';

const attrs = useAttrs(card);
const muted = computed(() => state.isMuted && ('card.title.muted:' as const));

const RenderedAttrs = defineComponent(() => {
  const own = useAttrs(card);
  return () => h('p', own(`card.size:${state.size}`));
});
const RenderedDirective = defineComponent(
  () => () => withDirectives(h('p'), [[vStyles, [card, `card.size:${state.size}`]]]),
);
const RenderedParent = defineComponent(
  () => () =>
    [ByAttrs, ByDirective, RenderedAttrs, RenderedDirective].map((child) =>
      withDirectives(h(child), [[vStyles, [card, muted.value]]]),
    ),
);
</script>

<template>
  <main>
    <ByDirective v-styles="[card, muted]" />
    <ByAttrs v-styles="[card, muted]" />
    <RenderedAttrs v-styles="[card, muted]" />
    <RenderedDirective v-styles="[card, muted]" />
    <RenderedParent />
    <p v-styles="[card, muted]" v-bind="attrs(`card.size:${state.size}`)" />
    <PlainRoot v-styles="[card, muted]" />
  </main>
</template>

<!-- With scoped styles, a server copies the props that fall through. -->
<style scoped>
main {
  margin: 0;
}
</style>
