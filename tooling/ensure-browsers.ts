// Runs before the tests: installs Chromium when there is none, and says which engines will be left out.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ENGINES, enginesInUse, findBrowser, requireBrowser, settingOf } from './browsers.ts';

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

const inUse = enginesInUse();
for (const engine of ENGINES) {
  if (inUse.includes(engine)) console.log(`Testing in ${engine}: ${requireBrowser(engine)}`);
  else if (findBrowser(engine)) console.log(`Leaving out ${engine}: EFFCSS_BROWSERS does not name it.`);
  else console.log(`Leaving out ${engine}: it is not on PATH, and ${settingOf(engine)} is not set.`);
}
