<script lang="ts">
  import { useAppearance, useStyles } from '@effcss/svelte';
  import { shell } from 'example-styles/shell';

  const { children } = $props();
  const s = useStyles(shell);
  const appearance = useAppearance();
  const toggle = () => appearance.setScheme($appearance.scheme === 'dark' ? 'light' : 'dark');
</script>

<div class={s('shell')}>
  <nav class={s('shell.nav')}>
    <a class={s('shell.link')} href="/">Tasks</a>
    <a class={s('shell.link')} href="/about">About</a>
    <button id="scheme" class={s('shell.switch')} onclick={toggle}>Scheme: {$appearance.scheme ?? 'system'}</button>
  </nav>
  <main>{@render children()}</main>
</div>
