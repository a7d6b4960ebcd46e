// From tokens to CSS, which depends on the prefix of the attributes that choose a theme and on a server's choice.
import { appBuild } from '../host/build.ts';
import { HOST, type THost } from '../host/host.ts';
import { DEFAULT_PRE, pageDocument, pageScope } from '../host/page-host.ts';
import type { TSettings } from '../host/settings.ts';
import type { TEntry } from '../registry/entry.ts';
import { attributeOf } from '../resolver/naming.ts';
import { choiceAttribute, OVERRIDE_TAG, THEME_NOTE, themeKey } from '../theme/attributes.ts';
import { themingsOn } from '../theme/on-root.ts';
import { declarationsOf, switchingRules, type TSwitches } from '../theme/switching-rules.ts';
import type { TTheming } from '../theme/theming.ts';
import { inline, pairsOf, type TPairs } from '../theme/variables.ts';
import { idsIn } from './names.ts';
import type { TValue, TValueData } from './table.ts';

function switchesOf({ host, themes, preset, isRootOnly }: TTheming): TSwitches {
  const { pre } = host.features.settings as TSettings;
  return { pre, preset, names: preset.theme ? [...themes.keys()] : [], isRootOnly: !!isRootOnly };
}

/** A host that has no themes follows the providers of its page, or with none the attributes alone. */
function switchesFor(host: THost): TSwitches[] {
  const page = pageDocument();
  const own = host.features.theming as TTheming | undefined;
  const themings = own ? [own] : page ? [...themingsOn(page).keys()] : [];
  if (themings[0]) return themings.map(switchesOf);
  const owner = host === pageScope()[HOST] && host.registry.home?.options.owner;
  const pre = (owner !== DEFAULT_PRE && owner) || appBuild()?.pre || DEFAULT_PRE;
  return [{ pre, preset: {}, names: [], isRootOnly: true }];
}

/** A variable that reads another is worked out where it is declared, so it is declared again where that may change. */
function aliasRules(key: string, pre: string, [values, ...themes]: TPairs[]): string[] {
  const aliases = [...values!].filter(
    ([suffix, pair]) => pair.join().includes('var(') && !themes.some((pairs) => pairs.has(suffix)),
  );
  const body = aliases.map(([suffix, pair]) => declarationsOf(inline(key, `--${key}${suffix}`, pair))).join('');
  const subtrees = `[class*="${themeKey(pre)}-"],[${attributeOf(themeKey(pre), 'a')}]`;
  return [`:where(${subtrees},[${choiceAttribute(pre, 'scheme')}],${OVERRIDE_TAG}){${body}}`];
}

export function tokenRules({ id, key = id, themes = [] }: TValueData, switches: TSwitches): string[] {
  const layers = themes.map(([name, values]): [string, TPairs] => [name, pairsOf(values)]);
  const aliases = aliasRules(
    key,
    switches.pre,
    layers.map(([, pairs]) => pairs),
  );
  return [...switchingRules(key, layers, switches), ...aliases].filter((rule) => !rule.endsWith('{}'));
}

const MAX_KEPT = 16;

export function tokenValue(data: TValueData): TValue {
  const { id, themes } = data;
  const entries = new Map<string, TEntry>();
  return {
    data,
    needs: idsIn(JSON.stringify(themes)),
    entryFor(host) {
      const all = switchesFor(host);
      const form = JSON.stringify(all);
      if (!entries.has(form)) {
        if (entries.size >= MAX_KEPT) entries.clear();
        entries.set(form, { id, note: THEME_NOTE, rules: all.flatMap((each) => tokenRules(data, each)) });
      }
      return entries.get(form)!;
    },
  };
}
