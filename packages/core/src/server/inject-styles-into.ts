import { fail } from '../diagnostics/fail.ts';
import { hostOf } from '../host/host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TInjector } from './injector.ts';
import { joinBytes } from './page-encoding.ts';
import { injectorFor, STALE_HEADERS } from './response-injector.ts';

/** What `injectStylesInto` needs of Node's `ServerResponse`. Any other writable stream has it too. */
export interface TNodeResponse {
  write(chunk: Uint8Array): unknown;
  end(): unknown;
}

type TMethod = (...args: unknown[]) => unknown;
type THeader = [name: string, value: unknown];

interface TWritable {
  write: TMethod;
  end: TMethod;
  writeHead?: TMethod;
  statusCode?: number;
  headersSent?: boolean;
  getHeader?(name: string): unknown;
  removeHeader?(name: string): void;
}

/** `writeHead` takes an object, a list of pairs, or names and values in turn. */
function toHeaders(given: object): THeader[] {
  if (!Array.isArray(given)) return Object.entries(given);
  if (Array.isArray(given[0])) return given as THeader[];
  return given.flatMap((name: string, index): THeader[] => (index % 2 ? [] : [[name, given[index + 1]]]));
}

/** A string that Node is told to write in another encoding becomes those bytes. */
function toChunk(chunk: unknown, encoding: unknown): Uint8Array | string {
  if (typeof chunk !== 'string' || typeof encoding !== 'string' || /^utf-?8$/i.test(encoding)) return chunk as string;
  const node = globalThis as unknown as { Buffer: { from(text: string, encoding: string): Uint8Array } };
  return node.Buffer.from(chunk, encoding);
}

/**
 * `injectStyles` for Node: from now on, HTML that is written to `response` gets the provider's rules. It returns the
 * same response, so a renderer's flushes reach `compression`, and the renderer still hears of back-pressure and of a
 * client that leaves. A response that declares another type, is partial or is compressed already stays as it is.
 * @example pipe(injectStylesInto(provider, response));
 */
export function injectStylesInto<T extends TNodeResponse>(provider: IStyleProvider, response: T): T {
  hostOf(provider);
  const target = response as unknown as TWritable;
  if (typeof target?.write !== 'function') {
    fail('injectStylesInto() needs a Node response. For a web Response, use injectStyles(provider, response).');
  }
  const { write, end, writeHead, headersSent } = target;
  let injector: TInjector | undefined;
  let isDecided = false;

  /** Runs before the headers go out, so before a middleware that compresses has added its own. */
  const decide = (status = target.statusCode ?? 200, given: THeader[] = []): void => {
    if (isDecided) return;
    isDecided = true;
    const header = (name: string): string | undefined => {
      // By now that could only be such a middleware's.
      if (headersSent && name === 'content-encoding') return undefined;
      const value = given.find(([found]) => found.toLowerCase() === name)?.[1] ?? target.getHeader?.(name);
      return (
        (value as string[] | number | undefined)?.toString() ?? (name === 'content-type' ? 'text/html' : undefined)
      );
    };
    injector = injectorFor(provider, status, header);
    if (!injector) return;
    if (!headersSent) for (const name of STALE_HEADERS) target.removeHeader?.(name);
    else if (header('content-length')) {
      fail('The response has sent its Content-Length, so no rules fit in. Call injectStylesInto() before writeHead().');
    }
  };
  if (headersSent) decide();

  if (writeHead) {
    target.writeHead = (...args) => {
      const last = args.at(-1);
      const given = last && typeof last === 'object' ? toHeaders(last) : undefined;
      decide(args[0] as number, given);
      if (!injector || !given) return writeHead.apply(target, args);
      const kept = given.filter(([name]) => !STALE_HEADERS.includes(name.toLowerCase()));
      return writeHead.call(target, ...args.slice(0, -1), Array.isArray(last) ? kept.flat() : Object.fromEntries(kept));
    };
  }

  target.write = (...args) => {
    decide();
    if (!injector) return write.apply(target, args);
    const callbacks = args.filter((each) => typeof each === 'function');
    return write.call(target, injector.write(toChunk(args[0], args[1])), ...callbacks);
  };

  target.end = (...args) => {
    decide();
    if (!injector) return end.apply(target, args);
    const callbacks = args.filter((each) => typeof each === 'function');
    const chunk = args[0] && typeof args[0] !== 'function' ? toChunk(args[0], args[1]) : '';
    const bytes = joinBytes(injector.write(chunk), injector.end());
    injector = undefined;
    return end.call(target, bytes, ...callbacks);
  };
  return response;
}
