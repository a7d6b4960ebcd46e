import type { IStyleProvider } from '@effcss/core';
import { receiveStyles } from '@effcss/core/internal/server';

interface THeadEntry {
  patch?(input: unknown): void;
}

/** The part of Unhead that is used here. */
export interface THead {
  push(input: unknown, options?: unknown): THeadEntry | undefined;
}

type THeadTag = Record<string, unknown> | null | undefined;

/**
 * A server island is rendered with a provider of its own, and Nuxt hands its tags to the page's head. There they would
 * follow the page's, outvote its theme and leave with the island. So the page's provider takes their rules instead.
 * Returns the head's `push` as it was.
 */
export function receiveIslands(head: THead, provider: IStyleProvider): THead['push'] {
  const isOurs = (tag: THeadTag): boolean =>
    tag?.['data-effcss'] === provider.pre &&
    typeof tag['data-entries'] === 'string' &&
    typeof tag.innerHTML === 'string';

  const withoutOurs = (input: unknown): unknown => {
    const { style } = (input ?? {}) as { style?: THeadTag[] };
    if (!Array.isArray(style) || !style.some(isOurs)) return input;
    for (const tag of style.filter(isOurs)) {
      receiveStyles(provider, tag!['data-entries'] as string, tag!.innerHTML as string);
    }
    return { ...(input as object), style: style.filter((tag) => !isOurs(tag)) };
  };

  // Unhead's hooks run only when it renders, which on a server is after the island's markup has gone out.
  const push = head.push.bind(head);
  head.push = (input, options) => {
    const entry = push(withoutOurs(input), options);
    const patch = entry?.patch?.bind(entry);
    if (patch) entry!.patch = (next) => patch(withoutOurs(next));
    return entry;
  };
  return push;
}
