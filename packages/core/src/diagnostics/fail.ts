/** Throws our error. The message names the cause and the fix. */
export function fail(message: string, cause?: unknown): never {
  throw new Error(`[effcss] ${message}`, cause === undefined ? undefined : { cause });
}
