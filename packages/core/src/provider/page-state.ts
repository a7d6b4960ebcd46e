import { toScriptJson } from '../compiler/escape.ts';
import { isRules } from '../compiler/token.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { OWNER_ATTRIBUTE } from '../registry/format.ts';
import type { TTarget } from '../registry/options.ts';
import type { TTag } from '../registry/serialize.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TChoice, TThemeValues } from '../theme/types.ts';

/** Stored pages must open in every later release: a change of shape needs a new version and a migration. */
export const PAGE_STATE_VERSION = 1;

/** What a server's provider tells the browser's. */
export interface TPageState extends TChoice {
  v: typeof PAGE_STATE_VERSION;
  pre: string;
  mode: TMode;
  min: boolean;
  persist?: true | string;
  /** Each added theme, and under `''` what was changed in the default one. */
  themes?: [name: string, values: TThemeValues][];
}

export const toStateTag = (state: TPageState, nonce?: string): TTag => ({
  name: 'script',
  attributes: { type: 'application/json', [OWNER_ATTRIBUTE]: state.pre, ...(nonce && { nonce }) },
  text: toScriptJson(state),
});

/** The latest state in `target` for the prefix `pre`, or for the first prefix there. */
export function readPageState(target: TTarget, pre?: string): Partial<TPageState> {
  let text: string | undefined;
  for (const tag of target.querySelectorAll(
    `style[${OWNER_ATTRIBUTE}][data-entries],script[${OWNER_ATTRIBUTE}][type]`,
  )) {
    const owner = tag.getAttribute(OWNER_ATTRIBUTE)!;
    if (owner === (pre ??= owner) && tag.localName === 'script') text = tag.textContent;
  }
  if (text === undefined) return { pre };
  try {
    const state = JSON.parse(text) as TPageState;
    if (state.v === PAGE_STATE_VERSION) return { ...state, pre };
  } catch {
    // Reported below, like a version that we do not know.
  }
  if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(
      'Ignored the state in this page: it is damaged, or from a newer release. Render the page again with this one.',
    );
  }
  return { pre };
}

/** The themes in a state that are well formed. */
export const themesIn = ({ themes }: Partial<TPageState>): [name: string, values: TThemeValues][] =>
  Array.isArray(themes) ? themes.filter((pair) => typeof pair?.[0] === 'string' && isRules(pair[1])) : [];
