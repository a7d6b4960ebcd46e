// What Vitest reported in each package, for the line that ends a run.
import { globSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './packages.ts';

interface TReport {
  numPassedTests: number;
  numFailedTests: number;
  numPendingTests: number;
  numTodoTests: number;
  testResults: unknown[];
}

export interface TTotals {
  passed: number;
  failed: number;
  skipped: number;
  files: number;
}

/** Counts from a package's folder. */
export const reportOf = (suite: string): string => `.results/${suite.replace(':', '-')}.json`;

const reportsOf = (suite: string): string[] =>
  globSync([`*/${reportOf(suite)}`, `*/*/${reportOf(suite)}`], { cwd: ROOT }).map((file) => join(ROOT, file));

export const forget = (suite: string): void => reportsOf(suite).forEach((file) => rmSync(file));

export function totalsOf(suites: readonly string[]): TTotals {
  const reports = suites.flatMap(reportsOf).map((file) => JSON.parse(readFileSync(file, 'utf8')) as TReport);
  const sum = (count: (report: TReport) => number): number => reports.reduce((all, each) => all + count(each), 0);
  return {
    passed: sum((report) => report.numPassedTests),
    failed: sum((report) => report.numFailedTests),
    skipped: sum((report) => report.numPendingTests + report.numTodoTests),
    files: sum((report) => report.testResults.length),
  };
}

export function showTotals({ passed, failed, skipped, files }: TTotals, seconds: number): string {
  const time = `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
  return `${passed} tests passed, ${failed} failed and ${skipped} skipped, in ${files} files and ${time}`;
}
