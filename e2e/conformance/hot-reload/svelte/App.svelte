<script lang="ts">
  import Counter from './Counter.svelte';

  let count = $state(0);
</script>

<div role="presentation" onclick={() => count++}><output>{count}</output><Counter /></div>
