import { escapeStyleText } from '../compiler/escape.ts';
import { hoist } from '../compiler/hoist.ts';
import { DEFAULT_KEY } from '../css/scope.ts';
import { rulesOf, textOf } from '../registry/entry.ts';
import { toHtml, toStyleTags } from '../registry/serialize.ts';
import { moduleEntries } from '../registry/module-entries.ts';
import { DEFAULT_PRE } from '../registry/shared-registry.ts';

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

const namesIn = (text: string): Set<string> => new Set(text.match(/\b(css|animation)-[-\w]+/g));

/**
 * The styles of `@effcss/core/css` that `html` uses, and all global ones. Reading changes nothing.
 * @example const { html, tags } = extractCritical(renderToString(<App />));
 */
export function extractCritical(html: string, { nonce }: { nonce?: string } = {}): TCritical {
  const inHtml = namesIn(html);
  const rules = moduleEntries().filter(({ id }) => !id.startsWith(`${DEFAULT_KEY}-`) || inHtml.has(id));
  const isAnimation = (id: string): boolean => id.startsWith('animation-');
  const inCss = namesIn(rules.map((entry) => (isAnimation(entry.id) ? '' : textOf(entry))).join(''));
  const used = rules.filter(({ id }) => !isAnimation(id) || inCss.has(id) || inHtml.has(id));
  return {
    html,
    ids: used.map(({ id }) => id),
    css: escapeStyleText(hoist(used.flatMap(rulesOf)).join('')),
    tags: toHtml(toStyleTags(used, DEFAULT_PRE, nonce)),
  };
}
