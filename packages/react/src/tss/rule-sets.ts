import { fail, isDev } from '@effcss/core/internal/adapter';
import {
  countClass,
  createMemoTree,
  descend,
  descendFlat,
  hash,
  serialize,
  type TScope,
  type TStyle,
} from '@effcss/core/internal/emotion';
import type { CSSObject, TClasses } from './types.ts';

/** Gives the style objects by rule name. Reading `refs` gives the classes that nested rules can refer to. */
export type TGetRules = (refs: TClasses) => Record<string, CSSObject | undefined>;

/** One run of a hook's function. It holds nothing of a request, so all of them can share it. */
interface TRuleSet {
  styles: Map<string, TStyle>;
  refs: Map<string, string>;
  classes?: TClasses;
  /** The class prefix that `classes` was made for. */
  key?: string;
  /** That of the last scope that took the styles. */
  stamp?: object;
}

export const nameFrom = (name: string | Record<string, unknown> | undefined): string | undefined =>
  typeof name === 'object' ? Object.keys(name)[0] : name;

function run(scope: TScope, getRules: TGetRules, name: string | undefined, id: string): TRuleSet {
  const prefix = name ? `${name}-` : '';
  const refs = new Map<string, string>();
  const readRef = (_: object, rule: string): string => {
    refs.set(rule, `tss-${id}-${prefix}${rule}-ref`.replace(/[^-\w]/g, '_'));
    return refs.get(rule)!;
  };
  const rules = getRules(new Proxy({}, { get: readRef }));
  if (!rules || typeof rules !== 'object')
    fail(`The styles of ${name ?? 'a hook'} are ${rules}. Give an object of rules.`);
  const styles = new Map<string, TStyle>();
  for (const [rule, style] of Object.entries(rules)) {
    styles.set(rule, serialize([style?.label ? '' : { label: prefix + rule }, style], scope.find));
  }
  return { styles, refs };
}

/** Gives a function that adds a hook's styles to a scope, and runs the hook's function only for new arguments. */
export function createRuleSets(
  name: string | undefined,
  uniqId: string | undefined,
): (scope: TScope, context: readonly unknown[], params: unknown, getRules: TGetRules) => TClasses {
  const tree = createMemoTree<TRuleSet>();

  const build = (scope: TScope, getRules: TGetRules, hasParams: boolean): TRuleSet => {
    const set = run(scope, getRules, name, uniqId ?? '');
    if (uniqId || !set.refs.size) return set;
    // Server and browser must agree on a reference, and so must all params. The styles count only where nothing else
    // tells hooks apart, and params cannot change them.
    const parts = Array.from(set.styles, ([rule, style]) => (name || hasParams ? rule : style.name));
    return run(scope, getRules, name, hash(parts.join()));
  };

  return (scope, context, params, getRules) => {
    let node = tree.root;
    for (const value of context) node = descend(tree, node, value);
    // A fresh object of plain values is known by those. Anything else may hide changes, so only the same one matches.
    node = descendFlat(tree, node, params) ?? descend(tree, node, params);

    const set = (node.value ??= build(scope, getRules, params !== undefined));
    if (isDev && process.env.NODE_ENV !== 'production') {
      countClass(
        tree,
        `The styles hook of ${name ?? 'a component'}`,
        Array.from(set.styles.values(), (style) => style.name).join(),
      );
    }
    if (set.key === scope.key) {
      const { stamp } = scope;
      if (!stamp || set.stamp !== stamp) for (const style of set.styles.values()) scope.use(style);
      set.stamp = stamp;
      return set.classes!;
    }
    const classes: TClasses = Object.fromEntries(set.refs);
    for (const [rule, style] of set.styles) {
      classes[rule] = scope.use(style) + (set.refs.has(rule) ? ` ${set.refs.get(rule)}` : '');
    }
    set.key = scope.key;
    return (set.classes = classes);
  };
}
