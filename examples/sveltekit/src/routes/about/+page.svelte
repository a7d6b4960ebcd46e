<script lang="ts">
  import { page } from '$app/state';
  import { useAttrs, useRecipe, useStyles } from '@effcss/svelte';
  import { createBadge, toHue } from 'example-styles/badge';
  import { notice } from 'example-styles/notice';
  import { pill } from 'example-styles/pill';

  const hue = $derived(toHue(page.url.searchParams.get('hue')));
  const attrs = useAttrs(notice);
  const s = $derived(useStyles(createBadge(hue)));
  const pillOf = useRecipe(pill);
</script>

<h1>About</h1>
<span id="info" class={pillOf({ tone: 'info', strong: true })}>Example</span>
<p {...attrs('notice.tone:info')}>Your hue is <span id="badge" class={s('badge')}>{hue}</span></p>
