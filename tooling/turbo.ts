// Runs turbo with the telemetry of every tool that it starts turned off.
import { spawnSync } from 'node:child_process';

const TOOLS = ['TURBO', 'ASTRO', 'NEXT', 'NUXT', 'GATSBY'];
const env = {
  ...process.env,
  ...Object.fromEntries(TOOLS.map((tool) => [`${tool}_TELEMETRY_DISABLED`, '1'])),
  NG_CLI_ANALYTICS: 'false',
  DO_NOT_TRACK: '1',
};

const { status, error } = spawnSync('turbo', ['run', ...process.argv.slice(2)], {
  env,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
if (error) throw error;
process.exit(status ?? 1);
