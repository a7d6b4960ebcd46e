import { createRootLink, type TAttachRoot, type TRootLink } from '@effcss/core/internal/adapter';
import { getCurrentInstance, onActivated, onMounted, onUnmounted, watch } from 'vue';
import { injectSource, type TProviderSource } from './context.ts';

/** As `injectAttachedSource`, for a link that may not be needed yet. It is asked for again when one of `watched` changes. */
export function injectLinkedSource(
  createLink: () => TRootLink | undefined,
  ...watched: (() => unknown)[]
): TProviderSource {
  const source = injectSource();
  const instance = getCurrentInstance();
  if (!instance) return source;

  let link: TRootLink | undefined;
  const node = (): Node | null => instance.subTree?.el as Node | null;
  const follow = (): void => {
    // A renderer for something other than the DOM has other nodes.
    if (node()?.getRootNode) (link ??= createLink())?.follow(source(), node()!);
  };
  onMounted(follow, instance);
  onActivated(follow, instance);
  watch([source, ...watched], follow);
  onUnmounted(() => link?.release(node()), instance);
  return source;
}

/** As `injectSource`. While the component is mounted in a shadow root, as in a custom element, that root is styled too. */
export const injectAttachedSource = (attach: TAttachRoot): TProviderSource =>
  injectLinkedSource(() => createRootLink(attach));
