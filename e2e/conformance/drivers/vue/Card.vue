<script setup lang="ts">
import { useAttrs, useCss, useProvider, useRecipe, useStyles } from '@effcss/vue';
import { onMounted, toRef, useTemplateRef } from 'vue';
import type { TScene } from '../../app/driver.ts';
import { measure, selectors, widthOf } from '../../app/probe.ts';
import { box, tag } from '../../app/recipes.ts';

const { scene } = defineProps<{ scene: TScene }>();
const sheet = toRef(() => scene.sheet);
const s = useStyles(sheet);
const attrs = useAttrs(sheet);
const boxOf = useRecipe(box);
const tagOf = useRecipe(toRef(() => tag));
const { css, cx } = useCss();
const { pre } = useProvider();
const root = useTemplateRef('root');
onMounted(() => measure(root.value!));
</script>

<template>
  <div ref="root" :data-pre="pre">
    <p data-form="classes" :class="[scene.own, s(selectors(scene.size, s))]" />
    <p data-form="attrs" :class="scene.own" v-bind="attrs({ card: { size: scene.size } })" />
    <p data-form="css" :class="cx(scene.own, css({ width: 1 }), css({ width: widthOf(scene.size) }))" />
    <p v-styles="[sheet, selectors(scene.size)]" data-form="directive" :class="scene.own" />
    <u data-recipe="box" :class="boxOf({ size: scene.size })">{{ Object.keys(boxOf.variants).join() }}</u>
    <u data-recipe="root" :class="tagOf({ size: scene.size }).root"
      ><u data-recipe="icon" :class="tagOf({ size: scene.size }).icon"
    /></u>
  </div>
</template>
