<script lang="ts">
  import { chip } from '../chip.ts';
</script>

<span class={chip()}>Draft</span>
<span class={chip({ tone: 'urgent' })}>Overdue</span>
