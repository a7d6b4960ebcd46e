// Which files the extractor takes.
import { createFilter } from '@rollup/pluginutils';
import { isCompiledSheetFile } from './kit-files.ts';
import { commonJsCallIn, mayDefine } from './read/calls.ts';
import { hasScript } from './read/script.ts';
import type { TPattern, TSettings } from './settings.ts';

export interface TFilter {
  isSheetFile(file: string): boolean;
  mayExtract(file: string, code: string): boolean;
}

const toMatchers = (patterns: TPattern[]): (string | RegExp)[] =>
  patterns.map((each) => (typeof each === 'string' ? each : new RegExp(...each)));

export function createFileFilter({ include, exclude, runtime }: TSettings, root: string): TFilter {
  const isIncluded = createFilter(toMatchers(include), toMatchers(exclude), { resolve: root });
  const isTaken = createFilter(null, toMatchers(exclude), { resolve: root });
  // With the runtime those work as they are, and may do what an extracted file cannot.
  const isSheetFile = (file: string): boolean =>
    isIncluded(file) || (!runtime && isTaken(file) && isCompiledSheetFile(file));
  return {
    isSheetFile: (file) => hasScript(file) && isSheetFile(file),
    mayExtract: (file, code) =>
      hasScript(file) && isTaken(file) && (isSheetFile(file) || mayDefine(code) || commonJsCallIn(code) >= 0),
  };
}
