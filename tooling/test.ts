// Runs one suite with what it needs, and ends with a line of totals.
import { forget, reportOf, showTotals, totalsOf } from './results.ts';
import { run, runTurbo } from './run.ts';
import { SUITES } from './suites.ts';

const name = process.argv[2]!;
const { builds, checksSource, engines, concurrency = 1 } = SUITES[name]!;

const projects = engines ? (process.env.EFFCSS_BROWSERS ??= engines.join()).split(',') : [];
const vitestArgs = [
  '--reporter=default',
  '--reporter=json',
  `--outputFile=${reportOf(name)}`,
  ...projects.map((engine) => `--project=${engine.trim()}`),
];
const turboArgs = ['--only', '--continue', '--filter=!./examples/**', `--concurrency=${concurrency}`];

const steps: Record<string, () => boolean> = {
  browsers: () => run('node', 'tooling/ensure-browsers.ts'),
  // In one run, so that type checks use the core that a long build leaves idle.
  [checksSource ? 'build or types' : 'build']: () =>
    runTurbo('build', ...(checksSource ? ['typecheck'] : []), ...builds.map((each) => `--filter=${each}`)),
  ...(checksSource && { lint: () => run('pnpm', 'lint') }),
  tests: () => runTurbo(name, ...turboArgs, '--', ...vitestArgs) && totalsOf([name]).passed > 0,
};

forget(name);
const failed = Object.keys(steps).find((step) => !steps[step]!());
console.log(`${failed ? `FAILED at ${failed}` : 'Passed'}: ${showTotals(totalsOf([name]), process.uptime())}`);
process.exitCode = failed ? 1 : 0;
