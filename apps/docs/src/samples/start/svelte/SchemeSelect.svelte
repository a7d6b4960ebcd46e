<script lang="ts">
  import { useAppearance, useCss } from '@effcss/svelte';

  const appearance = useAppearance();
  const { css } = useCss();
</script>

<select bind:value={$appearance.scheme} class={css({ minWidth: 80 })} aria-label="Colour scheme">
  <option value={null}>System</option>
  <option value="light">Light</option>
  <option value="dark">Dark</option>
</select>
