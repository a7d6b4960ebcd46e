<script lang="ts">
  import { useStyles } from '@effcss/svelte';
  import { card } from './card';

  const s = useStyles(card);
  let tone: 'info' | 'warn' = $state('info');
</script>

<button class={s({ card: { tone } })} onclick={() => (tone = 'warn')}>Warn</button>
