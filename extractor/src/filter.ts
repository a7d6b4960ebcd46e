// Which files the extractor takes.
import { createFilter } from '@rollup/pluginutils';
import { commonJsCallIn, mayDefine } from './read/calls.ts';
import { hasScript } from './read/script.ts';
import type { TPattern, TSettings } from './settings.ts';

export interface TFilter {
  isSheetFile(file: string): boolean;
  mayExtract(file: string, code: string): boolean;
}

const toMatchers = (patterns: TPattern[]): (string | RegExp)[] =>
  patterns.map((each) => (typeof each === 'string' ? each : new RegExp(...each)));

export function createFileFilter({ include, exclude }: TSettings, root: string): TFilter {
  const isSheetFile = createFilter(toMatchers(include), toMatchers(exclude), { resolve: root });
  const isTaken = createFilter(null, toMatchers(exclude), { resolve: root });
  return {
    isSheetFile: (file) => hasScript(file) && isSheetFile(file),
    mayExtract: (file, code) =>
      hasScript(file) && isTaken(file) && (isSheetFile(file) || mayDefine(code) || commonJsCallIn(code) >= 0),
  };
}
