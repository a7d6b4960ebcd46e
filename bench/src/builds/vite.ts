// Runs Vite's command in a project, as a user would.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installed, type TProject } from './project.ts';

const PATIENCE = 300_000;

export interface TVite {
  /** The first match in what it has printed since the last match, or since `forget`. */
  prints(pattern: RegExp): Promise<string>;
  forget(): void;
  /** Rejects unless it ends well. */
  ends(): Promise<void>;
  stop(): Promise<void>;
}

/** Nothing that an earlier process compiled or cached is left for this one. */
export function clean({ folder }: TProject): void {
  for (const each of ['dist', 'node_modules']) rmSync(join(folder, each), { recursive: true, force: true });
}

export function startVite({ folder }: TProject, ...args: string[]): TVite {
  const env = { PATH: process.env.PATH, NO_COLOR: '1', NODE_DISABLE_COMPILE_CACHE: '1' };
  const child = spawn(process.execPath, [installed('vite/bin/vite.js'), ...args], { cwd: folder, env });
  const news = new EventEmitter();
  let output = '';
  let read = 0;
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => news.emit('news', (output += data)));
  const closed = once(child, 'close').then(() => news.emit('news', (hasEnded = true)));
  const failure = (what: string): Error => new Error(`"vite ${args.join(' ')}" ${what}:\n${output}`);

  return {
    async prints(pattern) {
      const signal = AbortSignal.timeout(PATIENCE);
      for (;;) {
        const match = pattern.exec(output.slice(read));
        if (match) {
          read += match.index + match[0].length;
          return match[0];
        }
        if (hasEnded || signal.aborted) throw failure(`did not print ${pattern}`);
        await Promise.race([once(news, 'news'), once(signal, 'abort')]);
      }
    },
    forget: () => void (read = output.length),
    async ends() {
      await closed;
      if (child.exitCode !== 0) throw failure('failed');
    },
    async stop() {
      child.kill();
      await closed;
    },
  };
}
