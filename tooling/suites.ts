// The checks of the workspace. A suite is the script of its name, in each package that has one.
import type { TEngine } from './browsers.ts';

export interface TSuite {
  /** The `--filter` for what must be built first. */
  builds: string[];
  /** Lints and type-checks before it tests. */
  checksSource?: boolean;
  /** Runs only the tests of these engines. */
  engines?: TEngine[];
  /** How many packages test at once. */
  concurrency?: number;
}

const PACKAGES = ['./packages/*'];

export const SUITES: Record<string, TSuite> = {
  test: { builds: ['!./examples/**'], checksSource: true, concurrency: 2 },
  'test:engines': { builds: [...PACKAGES, 'effcss-conformance'], engines: ['firefox', 'webkit'] },
  'test:manual': { builds: ['docs'] },
  'test:bundlers': { builds: PACKAGES },
  'test:apps': { builds: PACKAGES },
  'test:install': { builds: PACKAGES },
};
