<script lang="ts">
  import { useRecipe, useStyles } from '@effcss/svelte';
  import { list } from 'example-styles/list';
  import { pill } from 'example-styles/pill';

  const { data } = $props();
  const s = useStyles(list);
  const pillOf = useRecipe(pill);
</script>

<h1>Tasks</h1>
<span id="open" class={pillOf({ tone: 'open', strong: true })}>2 open</span>
<ul class={s('list')}>
  <li class={s('list.item.done:')}>Write a contract</li>
  <li class={s('list.item')}>Write its maker</li>
  <li class={s('list.item')}>Render on a server</li>
</ul>
<data.Chart />
