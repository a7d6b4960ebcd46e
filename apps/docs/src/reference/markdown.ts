import type { TItem } from './describe.ts';

const block = (code: string): string => `\`\`\`tsx wrap\n${code}\n\`\`\``;
const inline = (code: string): string => `\`\` ${code.replace(/\s*\n\s*/g, ' ')} \`\``;
const join = (parts: (string | false)[]): string => parts.filter(Boolean).join('\n\n');

/** JSDoc is Markdown already, but a bare `<tag>` in it is text. */
const prose = (text: string): string =>
  text.replace(/\{@link (.+?)\s*\}/g, '`$1`').replace(/(`+)[^]*?\1|</g, (match) => (match === '<' ? '&lt;' : match));

function showTag({ name, text }: TItem['tags'][number], showCode: (code: string) => string): string {
  if (name === 'example') return showCode(text.replace(/^```\w*\n|\n```$/g, ''));
  if (name === 'default') return `Default: ${/^\S+$/.test(text) ? inline(text) : prose(text)}.`;
  return `${name[0]!.toUpperCase()}${name.slice(1)}: ${prose(text)}`;
}

function table(members: TItem[]): string {
  const rows = members.map(({ name, text, tags }) => {
    const meaning = [prose(text), ...tags.map((tag) => showTag(tag, inline))].join('<br>');
    return `| ${inline(name)} | ${meaning.replaceAll('\n', ' ').replaceAll('|', '\\|')} |`;
  });
  return ['| Member | Meaning |', '| --- | --- |', ...rows].join('\n');
}

function section({ name, signature, text, tags, members }: TItem, level: number): string {
  return join([
    `${'#'.repeat(level)} \`${name}\``,
    !!signature && block(signature),
    prose(text),
    ...tags.map((tag) => showTag(tag, (code) => `Example:\n\n${block(code)}`)),
    ...(level === 2 ? members.map((member) => section(member, 3)) : [members.length > 0 && table(members)]),
  ]);
}

export interface TPage {
  specifier: string;
  order: number;
  items: TItem[];
  /** Exports that are described elsewhere, with a link to the place if it is ours. */
  repeats: { name: string; href?: string }[];
}

export function toMarkdown({ specifier, order, items, repeats }: TPage): string {
  const links = repeats.map(({ name, href }) => (href ? `[\`${name}\`](${href})` : `\`${name}\``));
  return `---
title: '${specifier}'
description: 'Every export of ${specifier}, from its JSDoc.'
sidebar: { order: ${order} }
---

${
  join([...items.map((item) => section(item, 2)), links.length > 0 && `## Re-exports\n\n${links.join(', ')}`]) ||
  'This entry exports no names. Import it for its types.'
}
`;
}
