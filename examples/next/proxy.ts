import { NextResponse, type NextRequest } from 'next/server';

/** A strict CSP. Next finds the nonce for its own scripts in the request's copy of the policy. */
export function proxy(request: NextRequest): NextResponse {
  const nonce = btoa(crypto.randomUUID());
  // Next's development tools need `eval` and inline styles.
  const policy =
    process.env.NODE_ENV === 'production'
      ? `script-src 'self' 'nonce-${nonce}'; style-src 'self' 'nonce-${nonce}'`
      : '';
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  headers.set('x-nonce', nonce);
  // A layout does not get the query.
  headers.set('x-hue', request.nextUrl.searchParams.get('hue') ?? '');
  return NextResponse.next({ request: { headers }, headers: { 'content-security-policy': policy } });
}

export const config = { matcher: '/((?!_next/).*)' };
