import { createRootLink, type TAttachRoot } from '@effcss/core/internal/adapter';
import { getCurrentInstance, onActivated, onMounted, onUnmounted, watch } from 'vue';
import { injectSource, type TProviderSource } from './context.ts';

/** As `injectSource`. While the component is mounted in a shadow root, as in a custom element, that root is styled too. */
export function injectAttachedSource(attach: TAttachRoot): TProviderSource {
  const source = injectSource();
  const instance = getCurrentInstance();
  if (!instance) return source;

  const link = createRootLink(attach);
  const node = (): Node | null => instance.subTree?.el as Node | null;
  const follow = (): void => {
    // A renderer for something other than the DOM has other nodes.
    if (node()?.getRootNode) link.follow(source(), node()!);
  };
  onMounted(follow, instance);
  onActivated(follow, instance);
  watch(source, follow);
  onUnmounted(() => link.release(node()), instance);
  return source;
}
