import { vi } from 'vitest';

/** Shorter than the time that a test has, so that the server's log gets into the failure. */
const DEADLINE = 150_000;
/** Vite checks its port by listening there for an instant. A request that arrives just then may never be answered. */
const ONE_REQUEST = 20_000;

async function ask(url: string): Promise<void> {
  const response = await fetch(url, { signal: AbortSignal.timeout(ONE_REQUEST) });
  await response.text();
  // Nuxt answers so until it has built the app.
  if (response.status === 503) throw new Error('The server is still starting.');
}

/** Waits until a server that was just started answers at `url`. */
export async function waitForServer(url: string, log: () => string): Promise<void> {
  try {
    await vi.waitFor(() => ask(url), { timeout: DEADLINE, interval: 100 });
  } catch (cause) {
    throw new Error(`Nothing answered at ${url}. The server printed:\n${log()}`, { cause });
  }
}
