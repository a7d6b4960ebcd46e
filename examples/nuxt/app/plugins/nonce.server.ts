// Gives the nonce to the scripts and styles that Nuxt writes. Our tags take it from `event.context.nonce`.
export default defineNuxtPlugin(({ ssrContext }) => {
  ssrContext!.head.hooks!.hook('tags:resolve', ({ tags }) => {
    for (const { tag, props } of tags) {
      if ((tag === 'script' || tag === 'style') && !props['data-effcss']) props.nonce = ssrContext!.event.context.nonce;
    }
  });
});
