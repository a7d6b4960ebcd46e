import type { TInjector } from '@effcss/core/internal';

/** What the two plugins read from a request's `event.context`, and keep there. */
export interface TEventContext {
  nonce?: string;
  /** Where `nuxt-security` keeps its nonce. */
  security?: { nonce?: string };
  effcss?: {
    /** Starts putting the CSS into a streamed response. */
    openStream(): TInjector;
    stream?: TInjector;
  };
}
