<script lang="ts">
  import { useStyles } from '@effcss/svelte';
  import { list } from 'example-styles/list';

  const { data } = $props();
  const s = useStyles(list);
</script>

<h1>Tasks</h1>
<ul class={s('list')}>
  <li class={s('list.item.done:')}>Write a contract</li>
  <li class={s('list.item')}>Write its maker</li>
  <li class={s('list.item')}>Render on a server</li>
</ul>
<data.Chart />
