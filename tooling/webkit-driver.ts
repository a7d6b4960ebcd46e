// A vitest global set-up: runs WebKit's driver, on a virtual display, for as long as the tests do.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestProject } from 'vitest/node';
import which from 'which';
import { requireBrowser } from './browsers.ts';

const ATTEMPTS = 300;

export default async function startDriver(project: TestProject): Promise<void> {
  const { port } = project.config.browser.provider!.options as { port: number };
  const driver = [requireBrowser('webkit'), '--host=127.0.0.1', `--port=${port}`];
  const [command, ...args] = which.sync('xvfb-run', { nothrow: true }) ? ['xvfb-run', '-a', ...driver] : driver;
  // Its own process group, so that the display and the browser end with it.
  const child = spawn(command!, args, { detached: true, stdio: 'ignore' });
  child.unref();
  const stop = (): void => {
    process.off('exit', stop);
    if (child.exitCode === null) process.kill(-child.pid!);
  };
  process.on('exit', stop);

  for (let attempt = 0; attempt < ATTEMPTS && child.exitCode === null; attempt++) {
    const response = await fetch(`http://127.0.0.1:${port}/status`).catch(() => undefined);
    // The browser's session is closed after the teardown, so the driver stays until the process exits.
    if (response?.ok) return;
    await sleep(100);
  }
  stop();
  throw new Error(`${driver[0]} did not start. It needs a display, or xvfb and xauth.`);
}
