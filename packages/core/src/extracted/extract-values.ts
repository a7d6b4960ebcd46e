import type { TBuild } from '../host/build.ts';
import { tokenRules } from '../values/token-value.ts';
import { valuesIn } from '../values/travel.ts';

/** The rules of the shared values that `text` mentions. */
export const extractValues = (text: string, { pre }: TBuild): string[] =>
  valuesIn(text).flatMap((data) => data.rules ?? tokenRules(data, { pre, preset: {}, names: [] }));
