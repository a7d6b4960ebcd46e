// SvelteKit and Astro add a nonce or a hash to their policy for each inline tag. This does the same for ours.
// A policy gains only the hashes of our tags, or for styles a nonce that it trusts with scripts already.
import type { TTag } from '../registry/serialize.ts';
import { metaPolicies } from './head.ts';

const HEADERS = ['content-security-policy', 'content-security-policy-report-only'];

async function hashOf({ text }: TTag): Promise<string> {
  // A browser hashes the text as it has parsed it.
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text.replace(/\r\n?/g, '\n')));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** Any nonce or hash switches `'unsafe-inline'` off, and so does `'strict-dynamic'` for scripts. */
const allowsAllInline = (directive: string[], name: TTag['name']): boolean =>
  directive.some((source) => /^'unsafe-inline'$/i.test(source)) &&
  !directive.some((source) => /^'(nonce-|sha\d)/i.test(source) || (name === 'script' && source === "'strict-dynamic'"));

/** `nonce` is the one that the tags have. */
async function allow(policy: string, tags: readonly TTag[], nonce?: string): Promise<string> {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
  const find = (wanted: string): string[] | undefined => directives.find(([name]) => name!.toLowerCase() === wanted);
  const directiveFor = (name: TTag['name']): string[] | undefined =>
    find(`${name}-src-elem`) ?? find(`${name}-src`) ?? find('default-src');
  const nonceSource = `'nonce-${nonce}'`;
  const hasNonce = (name: TTag['name']): boolean => !!nonce && !!directiveFor(name)?.includes(nonceSource);

  // A script with a type is data, which no policy governs.
  for (const tag of tags.filter(({ attributes }) => !attributes.type)) {
    let directive = directiveFor(tag.name);
    if (!directive || allowsAllInline(directive, tag.name) || hasNonce(tag.name)) continue;
    if (directive === find('default-src')) directives.push((directive = [`${tag.name}-src`, ...directive.slice(1)]));
    const source = hasNonce('script') ? nonceSource : await hashOf(tag);
    if (directive.length === 2 && directive[1] === "'none'") directive.length = 1;
    if (!directive.includes(source)) directive.push(source);
  }
  return directives.map((directive) => directive.join(' ')).join('; ');
}

export async function allowInHeaders(headers: Headers, tags: readonly TTag[], nonce?: string): Promise<void> {
  for (const name of HEADERS) {
    // Commas join several policies.
    const policies = headers.get(name)?.split(/,\s*/);
    if (policies) headers.set(name, (await Promise.all(policies.map((each) => allow(each, tags, nonce)))).join(', '));
  }
}

/** Page content may have written any of these policies, so they get hashes alone. */
export async function allowInMeta(html: string, tags: readonly TTag[]): Promise<string> {
  for (const { source, index } of metaPolicies(html).toReversed()) {
    // The semicolon of a character reference ends no directive.
    const policy = source.replace(/&(#39|#x27|apos);/gi, "'").replace(/(&#?\w+);/g, '$1\0');
    const allowing = (await allow(policy, tags)).replaceAll('\0', ';');
    html = html.slice(0, index) + allowing + html.slice(index + source.length);
  }
  return html;
}
