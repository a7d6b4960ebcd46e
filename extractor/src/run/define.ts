// The constants that a bundler writes into an app's code.
import type { TNamespace } from './foreign.ts';

/** These differ between a server's build and a browser's, whose names must agree. */
const BY_SIDE =
  /^(typeof |(window|document|navigator|location|self|global|globalThis)$)|\.(server|client|browser|SSR|NEXT_RUNTIME)$/;

/** Those that hold for `text`. */
export const definedIn = (text: string, define: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(define).filter(
      ([key]) => /^[\w$.]+$/.test(key) && !BY_SIDE.test(key) && text.includes(key.split('.').at(-1)!),
    ),
  );

/** `import.meta.env` as an object. */
export function envIn(define: Record<string, string>): TNamespace {
  const entries = Object.entries(define).flatMap(([key, code]) => {
    const name = /^import\.meta\.env\.(\w+)$/.exec(key)?.[1];
    return name && /^(".*"|true|false|\d+)$/.test(code) ? [[name, JSON.parse(code) as unknown]] : [];
  });
  return { ...Object.fromEntries(entries), SSR: true } as TNamespace;
}
