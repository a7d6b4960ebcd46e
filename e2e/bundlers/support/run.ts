import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { NO_TELEMETRY } from 'effcss-tooling/telemetry';

export interface TRun {
  /** All that it has printed. */
  log(): string;
  exitCode: Promise<number | null>;
  stop(): void;
}

/** Runs Node in a folder, as a person would from a shell. */
export function run(cwd: string, args: string[]): TRun {
  // The tools must not take this for a test run.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST.*|TEST|NODE_ENV|NODE_PATH|MODE|DEV|PROD|SSR|BASE_URL)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...NO_TELEMETRY, CI: 'true' };
  const child = spawn(process.execPath, args, { cwd, env });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (log += text));
  const stop = (): void => void child.kill();
  process.once('exit', stop);
  child.once('exit', () => process.off('exit', stop));
  return { log: () => stripVTControlCharacters(log), exitCode: once(child, 'close').then(([code]) => code), stop };
}
