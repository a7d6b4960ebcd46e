import type { TInjector, TTag } from '@effcss/core/internal/server';

/** What the two plugins read from a request's `event.context`, and keep there. */
export interface TEventContext {
  nonce?: string;
  /** Where `nuxt-security` keeps its nonce. */
  security?: { nonce?: string };
  effcss?: {
    /** Starts putting the CSS into a streamed response. */
    openStream(): TInjector;
    stream?: TInjector;
    /** Set when the stream's next chunk is its last. */
    isClosing?: boolean;
    /** What went to Unhead, for a page that is not streamed. */
    headTags?: TTag[];
  };
}
