import type { TTag } from '@effcss/core/internal/server';
import type { TEventContext } from './types.ts';

const NONCE = / nonce="([^"]*)"/g;

/** A plugin or a hook may set it at any time, so ask when it is needed. */
export const nonceOf = (context: TEventContext): string | undefined => context.nonce ?? context.security?.nonce;

/**
 * Leaves each of `tags` in a finished page with one nonce. It may have been chosen after they were written; and
 * `nuxt-security` adds its own to every tag, while a browser runs no script that has an attribute twice.
 */
export function settleNonces(html: string, tags: readonly TTag[], nonce?: string): string {
  for (const { name, attributes, text } of tags) {
    const written = Object.entries(attributes).filter(([key]) => key !== 'nonce');
    const bare = `<${name}${written.map(([key, value]) => ` ${key}="${value}"`).join('')}`;
    const rest = `>${text}</${name}>`;
    for (let end = html.indexOf(rest); end >= 0; end = html.indexOf(rest, end + 1)) {
      const start = html.lastIndexOf('<', end);
      const opening = html.slice(start, end);
      // Only a tag that is ours to the letter gets the nonce.
      if (opening.replace(NONCE, '') !== bare) continue;
      const value = nonce?.replaceAll('"', '&quot;') ?? [...opening.matchAll(NONCE)][0]?.[1];
      if (value) html = `${html.slice(0, start)}${bare} nonce="${value}"${html.slice(end)}`;
      break;
    }
  }
  return html;
}
