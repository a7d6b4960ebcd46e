import { pathToFileURL } from 'node:url';
import { browserProjects } from 'effcss-tooling/vitest';
import { defineConfig } from 'vitest/config';
import type { respond, TRequest, TResponse } from './app/server.ts';
import { pathTo } from './vite-config.ts';

let requests = 0;

function loadServer(framework: string) {
  // A new copy of the app for each engine and test, since a warning is given once per copy.
  const url = `${pathToFileURL(pathTo(`dist/server/${framework}/server.js`))}?${++requests}`;
  return import(url) as Promise<{ respond: typeof respond; driver: Record<string, (name?: string) => unknown> }>;
}

const renderOnServer = async (_: unknown, framework: string, request: TRequest): Promise<TResponse> =>
  (await loadServer(framework)).respond(request);

/** Calls a further export of a server's driver. */
const callOnServer = async (_: unknown, framework: string, name: string, argument?: string) =>
  (await loadServer(framework)).driver[name]!(argument);

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['{types,hot-reload,copies,inline}/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      ...(await browserProjects(() => ({
        publicDir: pathTo('dist/client'),
        test: {
          include: ['suite/*.test.ts'],
          expect: { poll: { timeout: 20_000, interval: 10 } },
          browser: { commands: { callOnServer, renderOnServer } },
        },
      }))),
    ],
  },
});
