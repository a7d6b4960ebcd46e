// Builds and serves an example with its own scripts, as a person would.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cp, rm } from 'node:fs/promises';
import { NO_TELEMETRY } from 'effcss-tooling/telemetry';
import getPort from 'get-port';
import { vi } from 'vitest';
import { folderOf } from './apps.ts';

const HOST = '127.0.0.1';

interface TRun {
  child: ChildProcess;
  /** All that it has printed. */
  log(): string;
  /** Ends it and whatever it started. */
  stop(): void;
}

function run(app: string, args: string[], extra: Record<string, string> = {}): TRun {
  // The tools must not take this for a test run.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...NO_TELEMETRY, CI: '1', ...extra };
  const child = spawn('pnpm', args, {
    cwd: folderOf(app),
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const kill = (): void => void process.kill(-child.pid!, 'SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  return {
    child,
    log: () => log,
    stop() {
      if (child.exitCode === null && child.signalCode === null) kill();
    },
  };
}

async function build(app: string, args: string[], env?: Record<string, string>): Promise<void> {
  const { child, log } = run(app, ['run', 'build', ...args], env);
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error(`The build of ${app} failed:\n${log()}`);
}

export const buildApp = (app: string, env?: Record<string, string>): Promise<void> => build(app, [], env);

export interface TServer extends Omit<TRun, 'child'> {
  origin: string;
}

/** Serves the last build on a free loopback port. */
export async function serveApp(app: string, command = ['run', 'start']): Promise<TServer> {
  const port = String(await getPort({ host: HOST }));
  const flags = { next: ['-H', HOST], gatsby: ['-H', HOST, '-p', port] }[app] ?? [];
  const { log, stop } = run(app, [...command, ...flags], { HOST, PORT: port, NODE_ENV: 'production' });
  const origin = `http://${HOST}:${port}`;
  try {
    await vi.waitFor(async () => (await fetch(origin)).text(), { timeout: 90_000, interval: 200 });
  } catch (error) {
    stop();
    throw new Error(`${app} did not start:\n${log()}`, { cause: error });
  }
  return { origin, log, stop };
}

/** Builds and serves a small app from `fixtures`, inside the example whose packages it uses. */
export async function serveFixture(app: 'next' | 'nuxt'): Promise<TServer> {
  if (!process.env.EFFCSS_BUILT) {
    const folder = `${folderOf(app)}/.fixture`;
    await rm(folder, { recursive: true, force: true });
    await cp(`${import.meta.dirname}/fixtures/${app}`, folder, { recursive: true });
    await build(app, ['.fixture']);
  }
  return serveApp(
    app,
    app === 'next' ? ['run', 'start', '.fixture'] : ['exec', 'node', '.fixture/.output/server/index.mjs'],
  );
}
