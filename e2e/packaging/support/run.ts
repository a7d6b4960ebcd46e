import { execFile } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from 'effcss-tooling/packages';

// A user's shell has none of the workspace's tools or settings. Only its Node stays, which the frameworks' tools need.
const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
const OURS =
  /^(NODE_(ENV|PATH)|VITEST.*|npm_(package|lifecycle)_.*|npm_(execpath|command|config_(local_prefix|user_agent))|pnpm_.*)$/i;
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: [dirname(process.execPath), ...folders].join(delimiter),
  NG_CLI_ANALYTICS: 'false',
};

/** Runs a command and gives its output, or throws with all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
