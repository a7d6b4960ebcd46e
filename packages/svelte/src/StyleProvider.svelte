<!--
@component
Gives a provider to the components inside it. A server needs one per request; in a browser it is optional.
-->
<script lang="ts">
  import type { IStyleProvider } from '@effcss/core';
  import { internalsOf } from '@effcss/core/internal';
  import type { Snippet } from 'svelte';
  import { setSource } from './context.ts';

  interface TProps {
    /** The result of `createProvider()` or `useStyleProvider()`. Whoever made it also disposes of it. */
    provider: IStyleProvider;
    children?: Snippet;
  }

  const { provider, children }: TProps = $props();
  const source = () => provider;
  // Throws here, where the mistake is, if this is not a provider.
  internalsOf(source());
  setSource(source);
</script>

{@render children?.()}
