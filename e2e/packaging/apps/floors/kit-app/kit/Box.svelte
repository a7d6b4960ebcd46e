<script>
  import { recipe } from '@effcss/core';

  const box = recipe({ base: { top: 3 } });
</script>

<p class={box()}></p>
