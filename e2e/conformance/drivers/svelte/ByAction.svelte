<svelte:options customElement="by-action" />

<script lang="ts">
  import { styles } from '@effcss/svelte';
  import { card } from '../../app/sheets.ts';
</script>

<p use:styles={[card, 'card.size:s']}></p>
