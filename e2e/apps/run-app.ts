// Builds and serves an example with its own scripts, as a person would.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cp, rm } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { NO_TELEMETRY } from 'effcss-tooling/telemetry';
import { waitForServer } from 'effcss-tooling/wait-for-server';
import getPort from 'get-port';
import { folderOf } from './apps.ts';

const HOST = '127.0.0.1';

interface TRun {
  child: ChildProcess;
  /** All that it has printed. */
  log(): string;
  /** Ends it and whatever it started. */
  stop(): Promise<void>;
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid!, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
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
  const kill = (): void => signalGroup(child, 'SIGKILL');
  process.once('exit', kill);
  const closed = once(child, 'close');
  child.once('close', () => process.off('exit', kill));
  return {
    child,
    log: () => log,
    async stop() {
      // A Vite that is killed keeps its lock on the project, and the next one may refuse to start.
      signalGroup(child, 'SIGINT');
      await Promise.race([closed, setTimeout(5000)]);
      kill();
    },
  };
}

/** Gives what the build printed. */
export async function buildApp(app: string, env?: Record<string, string>): Promise<string> {
  return finish(app, ['run', 'build'], env);
}

export async function finish(app: string, args: string[], env?: Record<string, string>): Promise<string> {
  const { child, log } = run(app, args, env);
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`The build of ${app} failed:\n${log()}`);
  return log();
}

export interface TServer extends Omit<TRun, 'child'> {
  origin: string;
}

async function listen(app: string, argsFor: (port: string) => string[], env: Record<string, string>): Promise<TServer> {
  const port = String(await getPort({ host: HOST }));
  const { log, stop } = run(app, argsFor(port), { HOST, PORT: port, ...env });
  const origin = `http://${HOST}:${port}`;
  try {
    await waitForServer(origin, log);
  } catch (error) {
    await stop();
    throw error;
  }
  return { origin, log, stop };
}

/** Serves the last build on a free loopback port. */
export function serveApp(app: string, command = ['run', 'start']): Promise<TServer> {
  const flagsFor = (port: string): string[] => ({ next: ['-H', HOST], gatsby: ['-H', HOST, '-p', port] })[app] ?? [];
  return listen(app, (port) => [...command, ...flagsFor(port)], { NODE_ENV: 'production' });
}

/** Starts the development server of an example. */
export const developApp = (app: string): Promise<TServer> =>
  listen(app, (port) => ['run', 'dev', '--host', HOST, '--port', port], {});

/** Starts that of the fixture in it. Some tools take their root only from the working directory. */
export function developFixture(app: string, env: Record<string, string> = {}): Promise<TServer> {
  const tool = app === 'sveltekit' ? 'vite' : app;
  const commandFor = (port: string): string => `cd .fixture && ${tool} dev --host ${HOST} --port ${port}`;
  return listen(app, (port) => ['exec', 'sh', '-c', commandFor(port)], env);
}

/** Copies folders of `fixtures` to `.fixture` in the example whose packages they use, and gives its path. */
export async function copyFixture(app: string, ...sources: string[]): Promise<string> {
  const folder = `${folderOf(app)}/.fixture`;
  await rm(folder, { recursive: true, force: true });
  for (const source of sources) await cp(`${import.meta.dirname}/fixtures/${source}`, folder, { recursive: true });
  return folder;
}

/** Builds and serves a small app from `fixtures`. */
export async function serveFixture(app: 'next' | 'nuxt'): Promise<TServer> {
  if (!process.env.EFFCSS_BUILT) {
    await copyFixture(app, app);
    await finish(app, ['run', 'build', '.fixture']);
  }
  return serveApp(
    app,
    app === 'next' ? ['run', 'start', '.fixture'] : ['exec', 'node', '.fixture/.output/server/index.mjs'],
  );
}
