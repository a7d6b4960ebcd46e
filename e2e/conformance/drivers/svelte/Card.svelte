<script lang="ts">
  import { attachStyles, styles, useAttrs, useCss, useProvider, useRecipe, useStyles } from '@effcss/svelte';
  import { onMount } from 'svelte';
  import type { TScene } from '../../app/driver.ts';
  import { measure, selectors, widthOf } from '../../app/probe.ts';
  import { box, tag } from '../../app/recipes.ts';

  const { scene }: { scene: TScene } = $props();
  const { sheet, size, own } = $derived(scene);
  const s = $derived(useStyles(sheet));
  const attrs = $derived(useAttrs(sheet));
const boxOf = useRecipe(box);
const tagOf = useRecipe(tag);
  const { css, cx } = useCss();
  const { pre } = useProvider();
  let root: HTMLElement;
  onMount(() => measure(root));
</script>

<div bind:this={root} data-pre={pre}>
  <p data-form="classes" class={[own, s(selectors(size, s))]}></p>
  <p data-form="attrs" class={own} {...attrs({ card: { size } })}></p>
  <p data-form="css" class={cx(own, css({ width: 1 }), css({ width: widthOf(size) }))}></p>
  <p data-form="directive" class={own} use:styles={[sheet, selectors(size)]}></p>
  <p data-form="attachment" class={own} {@attach attachStyles(sheet, selectors(size))}></p>
<u data-recipe="box" class={boxOf({ size })}>{Object.keys(boxOf.variants).join()}</u>
<u data-recipe="root" class={tagOf({ size }).root}><u data-recipe="icon" class={tagOf({ size }).icon}></u></u>
</div>
