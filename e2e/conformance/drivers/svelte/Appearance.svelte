<script lang="ts">
  import { useAppearance } from '@effcss/svelte';

  const appearance = useAppearance();
</script>

<nav>
  <output>{`${$appearance.theme}/${$appearance.scheme}`}</output>
  {#if $appearance.scheme === 'dark'}<b></b>{:else}<i></i>{/if}
  <img src={`data:,${$appearance.scheme}`} alt="" />
  <button id="theme" onclick={() => appearance.setTheme('ocean')}>Theme</button>
  <button id="scheme" onclick={() => ($appearance.scheme = 'dark')}>Scheme</button>
</nav>
