import type { TItem } from './describe.ts';

const block = (code: string, title = ''): string => `\`\`\`tsx wrap title="${title}"\n${code}\n\`\`\``;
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
  const rows = members.map(({ name, signature, text, tags }) => {
    const type = signature.replace(/^(readonly )?[\w$]+\??(: )?|;$/g, '');
    const notes = tags.map((tag) => showTag(tag, (code) => `Example: ${inline(code)}`));
    const meaning = [type && !type.includes('\n') && inline(type), prose(text), ...notes].filter(Boolean).join('<br>');
    return `| ${inline(name)} | ${meaning.replaceAll('\n', ' ').replaceAll('|', '\\|')} |`;
  });
  return ['| Member | Meaning |', '| --- | --- |', ...rows].join('\n');
}

function section({ name, signature, text, tags, members }: TItem, level: number): string {
  const isLarge = (member: TItem): boolean =>
    level === 2 && (member.members.length > 0 || member.signature.includes('\n'));
  const small = members.filter((member) => !isLarge(member));
  return join([
    `${'#'.repeat(level)} \`${name}\``,
    !!signature && block(signature),
    prose(text),
    ...tags.map((tag) => showTag(tag, (code) => block(code, 'Example'))),
    small.length > 0 && table(small),
    ...members.filter(isLarge).map((member) => section(member, 3)),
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
