// Runs a tool of the workspace, with the telemetry of all that it starts turned off.
import { spawnSync } from 'node:child_process';
import { NO_TELEMETRY } from './telemetry.ts';

/** True if it ended well. */
export function run(command: string, ...args: string[]): boolean {
  const { status, error } = spawnSync(command, args, {
    env: { ...process.env, ...NO_TELEMETRY },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (error) throw error;
  return status === 0;
}

export const runTurbo = (...args: string[]): boolean => run('turbo', 'run', ...args);
