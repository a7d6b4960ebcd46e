import type { TTag } from '../registry/serialize.ts';

const NONCE = /^'nonce-([-\w+/]+={0,2})'$/i;

/** The nonce that lets in a `<style>` or a `<script>`, by the text of one or more Content Security Policies. */
function policyNonce(policies: string, name: TTag['name']): string | undefined {
  for (const policy of policies.split(',')) {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
    const sources = [`${name}-src-elem`, `${name}-src`, 'default-src']
      .map((wanted) => directives.find(([found]) => found!.toLowerCase() === wanted))
      .find(Boolean);
    const nonce = sources?.map((source) => NONCE.exec(source)?.[1]).find(Boolean);
    if (nonce) return nonce;
  }
  return undefined;
}

/** Reads a message's policies, the enforced ones first. */
export const policiesIn = (header: (name: string) => string | undefined | null): string =>
  ['content-security-policy', 'content-security-policy-report-only'].map(header).filter(Boolean).join();

/** The nonce for a tag under `policies`: that of its own kind, or else the page's other one. */
export const nonceUnder = (policies: string, name: TTag['name']): string | undefined =>
  policyNonce(policies, name) ?? policyNonce(policies, name === 'style' ? 'script' : 'style');
