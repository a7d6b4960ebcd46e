<svelte:options customElement="by-attachment" />

<script lang="ts">
  import { attachStyles } from '@effcss/svelte';
  import { card } from '../../app/sheets.ts';
</script>

<p {@attach attachStyles(card, 'card.size:s')}></p>
