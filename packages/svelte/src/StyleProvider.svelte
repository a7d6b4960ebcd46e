<script lang="ts">
  import { hostOf } from '@effcss/core/internal/adapter';
  import { setSource } from './context.ts';
  import type { TStyleProviderProps } from './style-provider.ts';

  const { provider, children }: TStyleProviderProps = $props();
  const source = () => provider;
  // Throws here, where the mistake is, if this is not a provider.
  hostOf(source());
  setSource(source);
</script>

{@render children?.()}
