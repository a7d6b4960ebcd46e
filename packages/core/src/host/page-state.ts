import { toScriptJson } from '../compiler/escape.ts';
import { isRules } from '../compiler/token.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { documentOf, type TTarget } from '../registry/options.ts';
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

function parseState(text: string): TPageState | undefined {
  try {
    const state = JSON.parse(text) as TPageState;
    return state.v === PAGE_STATE_VERSION ? state : undefined;
  } catch {
    return undefined;
  }
}

/** The latest state that has arrived whole in `target` for the prefix `pre`, or for the first prefix there. */
export function readPageState(target: TTarget, pre?: string): Partial<TPageState> {
  const isStreaming = documentOf(target).readyState === 'loading';
  const selector = `style[${OWNER_ATTRIBUTE}][${ENTRIES_ATTRIBUTE}],script[${OWNER_ATTRIBUTE}][type]`;
  const all = [...target.querySelectorAll(selector)];
  pre ??= all[0]?.getAttribute(OWNER_ATTRIBUTE) ?? undefined;
  const tags = all.filter((tag) => tag.getAttribute(OWNER_ATTRIBUTE) === pre);
  for (const { localName, textContent } of tags.reverse()) {
    if (localName !== 'script') continue;
    const state = parseState(textContent);
    if (state) return { ...state, pre };
    if (isDev && process.env.NODE_ENV !== 'production' && !isStreaming) {
      warnOnce(
        'Ignored the state in this page: it is damaged, or from a newer release. Render the page again with this one.',
      );
    }
  }
  // The state follows the rules, whose notes already tell whether names are short.
  const isMin = isStreaming && tags.some((tag) => /:a?c?ml?( |$)/.test(tag.getAttribute(ENTRIES_ATTRIBUTE) ?? ''));
  return isMin ? { pre, min: true } : { pre };
}

/** The themes in a state that are well formed. */
export const themesIn = ({ themes }: Partial<TPageState>): [name: string, values: TThemeValues][] =>
  Array.isArray(themes) ? themes.filter((pair) => typeof pair?.[0] === 'string' && isRules(pair[1])) : [];
