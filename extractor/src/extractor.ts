// Extracts each file of one app once, and again when something that it read has changed.
import { createFileFilter } from './filter.ts';
import { find } from './find.ts';
import { link } from './link.ts';
import { isInstalled, toPosix } from './paths.ts';
import { errorAt, showPlace } from './problems.ts';
import { createModuleCache, readText } from './read/files.ts';
import { createGraph, type TGraph } from './run/graph.ts';
import type { TSettings } from './settings.ts';
import type { TBundler, TExtraction, TExtractor, TResolve } from './types.ts';
import type { TFindings } from './write/findings.ts';

interface TAttempt {
  code: string;
  graph: TGraph;
  findings: Promise<TFindings>;
  state: 'running' | 'done' | 'failed';
  /** The attempts at other files that its extraction rests on. */
  others: Set<TAttempt>;
}

/** Such a file may be waiting for one that does not exist yet. */
const isUnsettled = ({ state, graph }: TAttempt): boolean =>
  state === 'failed' || (state === 'done' && [...graph.requests.values()].includes(false));

const isFresh = (attempt: TAttempt): boolean =>
  !isUnsettled(attempt) &&
  attempt.graph.listings.every((listing) => listing.isFresh()) &&
  [...attempt.graph.sources].every(([file, text]) => readText(file) === text);

export function createExtractor(settings: TSettings, bundler: TBundler): TExtractor {
  const { build, strict } = settings;
  const { isSheetFile, mayExtract } = createFileFilter(settings, bundler.root);
  const read = createModuleCache();
  const attempts = new Map<string, TAttempt>();
  /** The file that last defined each variable that has no name. */
  const variables = new Map<string, string>();

  function attemptAt(file: string, resolve: TResolve, given?: string): TAttempt {
    const last = attempts.get(file);
    if (last && (given ?? last.code) === last.code && isFresh(last)) return last;
    const graph = createGraph(bundler, read, resolve);
    const onDisk = graph.sources.set(file, readText(file)).get(file);
    const code = given ?? onDisk ?? '';
    const context = { graph, build, isSheetFile, define: bundler.define ?? {}, isLibrary: !!bundler.isLibrary };
    const findings = Promise.resolve().then(() => find(file, code, read, context));
    const attempt: TAttempt = { code, graph, findings, state: 'running', others: new Set() };
    findings.then(
      () => (attempt.state = 'done'),
      () => {
        attempt.state = 'failed';
        // The repair may come in a file that this attempt did not reach.
        for (const each of last?.graph.sources.keys() ?? [])
          if (!graph.sources.has(each)) graph.sources.set(each, undefined);
      },
    );
    attempts.set(file, attempt);
    return attempt;
  }

  /** At run time the core finds these, when both modules load. */
  async function assertNoTwins(file: string, { unnamed }: TFindings): Promise<void> {
    for (const [text, place] of isInstalled(file) ? [] : unnamed) {
      const other = attempts.get(variables.get(text) ?? '');
      const known = other?.state === 'done' && isFresh(other) ? (await other.findings).unnamed : [];
      const [, first] = [...known, ...unnamed].find(([each]) => each === text)!;
      if (showPlace(first) !== showPlace(place)) {
        throw errorAt(
          place,
          `This variable() has the same options as the one at ${showPlace(first)}, so they would be one variable. Give each a name of its own, as in variable({ name: 'gap' }).`,
        );
      }
      variables.set(text, file);
    }
  }

  async function extract(path: string, resolve: TResolve, code?: string): Promise<TExtraction> {
    const file = toPosix(path);
    const attempt = attemptAt(file, resolve, code);
    const findings = await attempt.findings;
    await assertNoTwins(file, findings);
    const [first, ...more] = strict ? findings.leftovers : [];
    if (first) {
      const others = more.map(({ place, message }) => `\n${showPlace(place)}: ${message}`).join('');
      throw errorAt(
        first.place,
        `${first.message}${others}\n"strict" makes this an error. Change the code, or put the file in "exclude".`,
      );
    }
    const known = new Map<string, Promise<TFindings | undefined>>();
    const findingsOf = (other: string): Promise<TFindings | undefined> => {
      if (!known.has(other) && mayExtract(other, attempt.graph.sources.get(other) ?? '')) {
        const otherAttempt = attemptAt(other, resolve);
        attempt.others.add(otherAttempt);
        known.set(
          other,
          otherAttempt.findings.catch(() => undefined),
        );
      }
      return known.get(other) ?? Promise.resolve(undefined);
    };
    return link(file, findings, { build, bundler, assets: attempt.graph.assets, findingsOf });
  }

  const sourcesIn = (attempt: TAttempt | undefined): string[] =>
    attempt ? [...new Set([attempt, ...attempt.others].flatMap(({ graph }) => [...graph.sources.keys()]))] : [];

  const dependsOn = (attempt: TAttempt, source: string): boolean =>
    isUnsettled(attempt) ||
    sourcesIn(attempt).includes(source) ||
    attempt.graph.listings.some((listing) => listing.matches(source));

  return {
    mayExtract: (file, code) => mayExtract(toPosix(file), code),
    extract,
    sourcesOf: (file) => sourcesIn(attempts.get(toPosix(file))),
    dependentsOf: (source) =>
      [...attempts].filter(([, each]) => dependsOn(each, toPosix(source))).map(([file]) => file),
  };
}
