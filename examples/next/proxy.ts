import { NextResponse, type NextRequest } from 'next/server';

/** A strict CSP. Next finds the nonce for its own scripts in the request's copy of the policy. */
export function proxy(request: NextRequest): NextResponse {
  const nonce = btoa(crypto.randomUUID());
  const unsafeEval = process.env.NODE_ENV === 'development' ? " 'unsafe-eval'" : '';
  const policy = `script-src 'self' 'nonce-${nonce}'${unsafeEval}; style-src 'nonce-${nonce}'`;
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  headers.set('x-nonce', nonce);
  // A layout does not get the query.
  headers.set('x-hue', request.nextUrl.searchParams.get('hue') ?? '');
  return NextResponse.next({ request: { headers }, headers: { 'content-security-policy': policy } });
}

export const config = { matcher: '/((?!_next/).*)' };
