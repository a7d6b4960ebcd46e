// Which globals give the same result in a build as in a browser.
import { runInNewContext } from 'node:vm';

const VARYING = ['Date', 'Intl', 'Temporal', 'eval', 'globalThis', 'Math'];
const OF_THE_WEB = [
  'atob',
  'btoa',
  'console',
  'structuredClone',
  'TextDecoder',
  'TextEncoder',
  'URL',
  'URLSearchParams',
];
/** Libraries look at these as they load, to find the standard objects and to pace themselves. */
const OF_LIBRARIES = new Set(['Date', 'define', 'exports', 'global', 'globalThis', 'module', 'self']);

let constant: Set<string> | undefined;

export function isConstant(name: string, isInLibrary: boolean): boolean {
  constant ??= new Set(
    [...(runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]), ...OF_THE_WEB].filter(
      (each) => !VARYING.includes(each),
    ),
  );
  return constant.has(name) || (isInLibrary && OF_LIBRARIES.has(name));
}
