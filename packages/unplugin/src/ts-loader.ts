// ts-loader checks the types of the text that it is given, and extracted code has none. So there our loader has a
// second turn, after it.
import type { RuleSetRule } from 'webpack';
import type { TLoaderContext } from './loader-context.ts';
import { LOADER } from './requests.ts';

const TS_LOADER = /(^|[\\/])ts-loader([\\/?]|$)/;

/** True if a rule, a list of rules or a `use` names it. */
export function namesTsLoader(part: unknown): boolean {
  if (typeof part === 'string') return TS_LOADER.test(part);
  if (Array.isArray(part)) return part.some(namesTsLoader);
  const { loader, use, rules, oneOf } = (part || {}) as RuleSetRule;
  return [loader, use, rules, oneOf].some((each) => each && namesTsLoader(each));
}

/** Loaders run from the last to the first. */
export function turnOf({ loaders = [], loaderIndex }: Partial<TLoaderContext>): 'source' | 'compiled' | 'none' {
  const own = loaders.flatMap(({ path }, index) => (path === LOADER ? [index] : []));
  if (own.length < 2) return 'source';
  const isCompiled = loaders.some(({ path }) => TS_LOADER.test(path));
  if (loaderIndex === own[0]) return isCompiled ? 'compiled' : 'none';
  return isCompiled ? 'none' : 'source';
}
