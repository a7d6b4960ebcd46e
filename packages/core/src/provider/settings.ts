import { fail } from '../diagnostics/fail.ts';
import { build } from '../extracted/build.ts';
import { assertLayer } from '../makers/define-sheet.ts';
import type { TTarget } from '../registry/options.ts';
import { DEFAULT_PRE, pageDocument } from '../registry/shared-registry.ts';
import type { TMode } from '../resolver/naming.ts';
import { SCHEMES } from '../theme/variables.ts';
import { readPageState, type TPageState } from './page-state.ts';
import type { TProviderOptions } from './types.ts';

export interface TSettings {
  pre: string;
  mode: TMode;
  min: boolean;
  persist?: boolean | string;
  /** Where the rules go; nothing on a server. */
  target?: TTarget;
  /** What the server's provider left in the page. */
  inherited: Partial<TPageState>;
}

export const assertKey = (key: string, what: string): string =>
  /^[a-z][-\w]*$/i.test(key) ? key : fail(`"${key}" cannot be a ${what}. Use a letter, then letters, digits, - or _.`);

function assertOneOf(option: string, value: string | undefined, allowed: readonly string[]): void {
  if (value !== undefined && !allowed.includes(value))
    fail(`${option} cannot be "${value}". Use one of: ${allowed.join(', ')}.`);
}

/** Checks the options and joins them with the server's settings, which win so that names match. */
export function readSettings({
  attrs = {},
  emulate,
  target: given,
  insert,
  layers,
  persist,
}: TProviderOptions): TSettings {
  assertOneOf('mode', attrs.mode, ['a', 'c']);
  assertOneOf('insert', insert, ['tag', 'text', 'adopted']);
  assertOneOf('scheme', attrs.scheme ?? undefined, SCHEMES);
  layers?.forEach(assertLayer);
  if (given !== undefined && !given?.nodeType)
    fail(`target cannot be ${given}. Pass a document, a shadow root or an element.`);
  const target = emulate ? undefined : (given ?? pageDocument());
  const inherited = target ? readPageState(target, attrs.pre) : {};
  return {
    pre: assertKey(inherited.pre ?? attrs.pre ?? build?.pre ?? DEFAULT_PRE, 'prefix'),
    mode: (inherited.mode ?? attrs.mode) === 'c' ? 'c' : 'a',
    min: !!(inherited.min ?? attrs.min ?? build?.min),
    persist: persist ?? inherited.persist,
    target,
    inherited,
  };
}
