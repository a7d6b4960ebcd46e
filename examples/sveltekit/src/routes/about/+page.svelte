<script lang="ts">
  import { page } from '$app/state';
  import { useAttrs, useStyles } from '@effcss/svelte';
  import { createBadge, toHue } from 'example-styles/badge';
  import { notice } from 'example-styles/notice';

  const hue = $derived(toHue(page.url.searchParams.get('hue')));
  const attrs = useAttrs(notice);
  const s = $derived(useStyles(createBadge(hue)));
</script>

<h1>About</h1>
<p {...attrs('notice.tone:info')}>Your hue is <span id="badge" class={s('badge')}>{hue}</span></p>
