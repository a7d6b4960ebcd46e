// Writes the app to disk for the bundler under test, and builds or serves it.
import { once } from 'node:events';
import { cpSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { waitForServer } from 'effcss-tooling/wait-for-server';
import getPort from 'get-port';
import sirv from 'sirv';
import { afterAll, inject } from 'vitest';
import { DRIVERS, HOST } from './drivers.ts';
import { REPOSITORY, SUITE, TEMP } from './folders.ts';
import { run } from './run.ts';

export const bundler = inject('bundler');
export const driver = DRIVERS[bundler]!;

export interface TSetup {
  /** The plugin's. Without them there is no plugin. */
  options?: object;
  hasMaps?: boolean;
  /** Files to write over the app's. `null` removes a file or a folder. */
  files?: Record<string, string | null>;
}

export interface TServer {
  origin: string;
  log(): string;
}

const cleanUps: (() => unknown)[] = [];
afterAll(() => cleanUps.forEach((cleanUp) => cleanUp()));

async function listen(root: string, command: (port: string) => string[]): Promise<TServer> {
  const port = String(await getPort({ host: HOST }));
  const { log, stop } = run(root, command(port));
  cleanUps.push(stop);
  const origin = `http://${HOST}:${port}`;
  await waitForServer(`${origin}/font.woff2`, log);
  return { origin, log };
}

async function serveFiles(root: string): Promise<TServer> {
  const [built, given] = ['dist', 'public'].map((folder) => sirv(join(root, folder), { dev: true }));
  const server = createServer((request, response) => built!(request, response, () => given!(request, response)));
  await once(server.listen(0, HOST), 'listening');
  cleanUps.push(() => server.close());
  return { origin: `http://${HOST}:${(server.address() as AddressInfo).port}`, log: () => '' };
}

export function createProject(name: string, { options, hasMaps = false, files = {} }: TSetup) {
  const root = join(TEMP, bundler, `${name} app`);
  const read = (file: string): string => readFileSync(join(root, file), 'utf8');
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };

  for (const folder of ['app', ...driver.shells.map((shell) => `shells/${shell}`)]) {
    cpSync(join(SUITE, folder), root, { recursive: true });
  }
  cpSync(join(SUITE, 'kit'), join(root, 'node_modules/acme-kit'), { recursive: true });
  write('package.json', JSON.stringify({ type: 'module', dependencies: { 'acme-kit': '1.0.0' } }));
  const setup = Object.entries({ options, hasMaps, repository: REPOSITORY });
  write('setup.js', setup.map(([key, value]) => `export const ${key} = ${JSON.stringify(value)};`).join('\n'));
  for (const [file, text] of Object.entries(files)) {
    if (text === null) rmSync(join(root, file), { recursive: true, force: true });
    else write(file, text);
  }

  /** Gives what the command printed, which is also the message if it fails. */
  const finish = async (command: string[]): Promise<string> => {
    const { log, exitCode, stop } = run(root, command);
    cleanUps.push(stop);
    if ((await exitCode) !== 0) throw new Error(log());
    return log();
  };

  return {
    read,
    write,
    build: () => finish(driver.build),
    serve: () => (driver.start ? listen(root, driver.start) : serveFiles(root)),
    develop: () => listen(root, driver.develop),

    /** Puts what a server renders into the built page. A framework does that by itself. */
    async prerender(): Promise<void> {
      if (!driver.buildServer) return;
      await finish(driver.buildServer);
      const html = await finish(globSync('server/server.{js,cjs}', { cwd: root }));
      const [page] = globSync('{dist,public}/index.html', { cwd: root });
      write(page!, read(page!).replace('<div id="app">', `$&${html}`));
    },
  };
}

export const sourceOf = (file: string): string => readFileSync(join(SUITE, 'app', file), 'utf8');

/** The line of a file of the app that holds `text`, counted from 1. */
export function lineOf(file: string, text: string): number {
  const lines = sourceOf(file).split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  if (index < 0) throw new Error(`${file} does not hold "${text}".`);
  return index + 1;
}
