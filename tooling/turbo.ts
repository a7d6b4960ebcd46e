// Runs turbo with the telemetry of every tool that it starts turned off.
import { spawnSync } from 'node:child_process';
import { NO_TELEMETRY } from './telemetry.ts';

const { status, error } = spawnSync('turbo', ['run', ...process.argv.slice(2)], {
  env: { ...process.env, ...NO_TELEMETRY },
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
if (error) throw error;
process.exit(status ?? 1);
