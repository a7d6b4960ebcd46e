import { createHost } from '../host/host.ts';
import { moduleEntries } from '../host/module-entries.ts';
import { DEFAULT_PRE } from '../host/page-host.ts';
import { toHtml, toStyleTags } from '../registry/serialize.ts';
import { joinPieces, pickUsed, piecesOf } from './critical.ts';

export interface TCritical {
  /** The HTML that was passed in. */
  html: string;
  /** The classes, animations and global styles in `css`. */
  ids: string[];
  /** The rules, safe to write inside a `<style>`. */
  css: string;
  /** The same rules as tags for `<head>`, which the browser takes over instead of inserting the rules again. */
  tags: string;
}

/**
 * The styles of `@effcss/core/css` that `html` uses, and all global ones. Reading changes nothing.
 * @example const { html, tags } = extractCritical(renderToString(<App />));
 */
export function extractCritical(html: string, { nonce }: { nonce?: string } = {}): TCritical {
  const { registry } = createHost();
  // Each entry brings the shared values that it mentions, and so do the page's inline styles.
  registry.prepare!({ id: '', text: html });
  const ofModules = moduleEntries();
  for (const entry of ofModules) registry.prepare!(entry);
  const all = [...ofModules, ...registry.order.filter((entry) => !ofModules.includes(entry))];
  const used = pickUsed(piecesOf(toStyleTags(all, DEFAULT_PRE)), html);
  const entries = used.map(({ label, text }) => ({ id: label, text }));
  return {
    html,
    ...joinPieces(used),
    tags: toHtml(toStyleTags(entries, DEFAULT_PRE, nonce)),
  };
}
