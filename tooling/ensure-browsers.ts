// Runs before the tests: installs Chromium when there is none, and says which engines are in use.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { enginesInUse, findBrowser, requireBrowser } from './browsers.ts';

const run = (command: string, ...args: string[]): unknown => execFileSync(command, args, { stdio: 'inherit' });

if (!findBrowser('chromium')) {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log('No Chromium was found. Installing it with apt.');
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation');
  } else {
    console.log("No Chromium was found. Installing it with Playwright's installer.");
    const cli = fileURLToPath(new URL('cli.js', import.meta.resolve('playwright/package.json')));
    run(process.execPath, cli, 'install', 'chromium');
  }
}

for (const engine of enginesInUse()) console.log(`Testing in ${engine}: ${requireBrowser(engine)}`);
