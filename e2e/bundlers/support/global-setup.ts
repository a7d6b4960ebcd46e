// Installs our packages for all projects, and starts the one browser that all tests share.
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { requireBrowser } from 'effcss-tooling/browsers';
import { chromium } from 'playwright';
import type { TestProject } from 'vitest/node';
import { HOST } from './drivers.ts';
import { REPOSITORY, TEMP } from './folders.ts';

declare module 'vitest' {
  interface ProvidedContext {
    bundler: string;
    browser: string;
  }
}

/** As a copy: bundlers take a linked package for a part of the app, and treat it otherwise. */
function install(name: string): void {
  const from = join(REPOSITORY, 'packages', name);
  const to = join(TEMP, 'node_modules/@effcss', name);
  const { files, dependencies = {} } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  for (const file of ['package.json', ...files]) cpSync(join(from, file), join(to, file), { recursive: true });
  for (const dependency of Object.keys(dependencies)) {
    const link = join(to, 'node_modules', dependency);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', dependency)), link, 'junction');
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  rmSync(TEMP, { recursive: true, force: true });
  for (const name of ['core', 'react', 'vite', 'unplugin']) install(name);
  const server = await chromium.launchServer({ executablePath: requireBrowser('chromium'), host: HOST });
  project.provide('browser', server.wsEndpoint());
  return () => server.close();
}
