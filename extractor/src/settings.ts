import { createBuild, fail, type TBuild } from '@effcss/core/internal/build';
import type { TPatterns, TPluginOptions } from './options.ts';

/** A glob, or a regular expression's parts. */
export type TPattern = string | [source: string, flags: string];

/** A plugin's options, checked. They survive JSON, as Turbopack needs of a loader's options. */
export interface TSettings {
  include: TPattern[];
  exclude: TPattern[];
  strict: boolean;
  runtime: boolean;
  build: TBuild;
}

export const OPTIONS: string[] = ['include', 'exclude', 'strict', 'runtime', 'pre', 'min', 'layers', 'theme', 'themes'];

const toPatterns = (patterns: TPatterns | undefined): TPattern[] =>
  [patterns ?? []].flat().map((each) => (typeof each === 'string' ? each : [each.source, each.flags]));

export function toSettings(options: TPluginOptions, plugin: string): TSettings {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) fail(`${plugin} has no option "${unknown}". Use any of: ${OPTIONS.join(', ')}.`);
  const { include = '**/*.css.ts', exclude, strict = false, runtime = true } = options;
  return { include: toPatterns(include), exclude: toPatterns(exclude), strict, runtime, build: createBuild(options) };
}
