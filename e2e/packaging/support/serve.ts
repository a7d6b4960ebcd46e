import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { env } from './run.ts';

/** Runs an app's `serve.js` for one test, and gives the message that it sends. */
export async function serve(folder, argument) {
  const child = fork('serve.js', [argument], { cwd: folder, env, execArgv: [] });
  const exit = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exit;
  });
  const [served] = await Promise.race([once(child, 'message'), exit]);
  expect(served).toHaveProperty('url');
  return served;
}
