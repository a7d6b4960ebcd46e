// SvelteKit adds a nonce or a hash to its policy for each inline tag of its own. This does the same for ours.
import type { TTag } from '@effcss/core/internal';

const HEADERS = ['content-security-policy', 'content-security-policy-report-only'];
/** How a prerendered page holds its policy. */
const META = /(?<=<meta http-equiv="content-security-policy" content=")[^"]*/;

/** The nonce that SvelteKit chose, which it tells to no hook. */
export const findNonce = (html: string): string | undefined =>
  /<(?:meta|script|style)\s(?:[^<>]*\s)?nonce="([-\w+/=]+)"/.exec(html)?.[1];

async function sourceOf({ attributes, text }: TTag): Promise<string> {
  if (attributes.nonce) return `'nonce-${attributes.nonce}'`;
  // A browser hashes the text as it has parsed it.
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text.replace(/\r\n?/g, '\n')));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

async function allow(policy: string, tags: readonly TTag[]): Promise<string> {
  const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
  const find = (wanted: string): string[] | undefined => directives.find(([name]) => name === wanted);

  // A script with a type is data, which no policy governs.
  for (const tag of tags.filter(({ attributes }) => !attributes.type)) {
    let directive = find(`${tag.name}-src-elem`) ?? find(`${tag.name}-src`) ?? find('default-src');
    if (!directive) continue;
    // Any nonce or hash would switch `'unsafe-inline'` off.
    const isStrict = directive.some((source) => /^'(nonce-|sha\d|strict-dynamic)/.test(source));
    if (directive.includes("'unsafe-inline'") && !isStrict) continue;
    if (directive[0] === 'default-src') directives.push((directive = [`${tag.name}-src`, ...directive.slice(1)]));
    const source = await sourceOf(tag);
    if (directive[1] === "'none'") directive.length = 1;
    if (!directive.includes(source)) directive.push(source);
  }
  return directives.map((directive) => directive.join(' ')).join('; ');
}

export async function allowInHeaders(headers: Headers, tags: readonly TTag[]): Promise<void> {
  for (const name of HEADERS) {
    const policy = headers.get(name);
    // Commas join several policies.
    if (policy)
      headers.set(name, (await Promise.all(policy.split(/,\s*/).map((each) => allow(each, tags)))).join(', '));
  }
}

export async function allowInMeta(html: string, tags: readonly TTag[]): Promise<string> {
  const policy = META.exec(html)?.[0];
  if (!policy) return html;
  const allowing = await allow(policy, tags);
  return html.replace(META, () => allowing);
}
