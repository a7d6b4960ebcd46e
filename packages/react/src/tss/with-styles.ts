import { fail } from '@effcss/core/internal/adapter';
import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentProps,
  type ElementType,
  type FunctionComponent,
  type JSX,
} from 'react';
import { nameOf } from '../emotion/name-of.ts';
import { TssCacheProvider } from './cache-context.ts';
import { createStylesHook, type TRules } from './make-styles.ts';
import { nameFrom, type TGetRules } from './rule-sets.ts';
import type { CSSObject, TClasses, TFactoryOptions, TNameOptions } from './types.ts';
import type { TUseEmotionCache } from './use-tss-scope.ts';

type TMedia = `@media${string}`;
type TWithMedia<Rules> = Rules & { [query: TMedia]: Rules };
/** The rules that a component takes: those of its `classes` prop, or else `root`. */
type TRulesFor<Props> = 'classes' extends keyof Props
  ? TWithMedia<{ [Rule in keyof NonNullable<Props['classes']>]?: CSSObject }>
  : TWithMedia<{ root: CSSObject }>;

export interface TWithStyles<Theme> {
  withStyles: {
    /**
     * Wraps a tag or component, and gives it the rules as `classes`, or a lone `root` rule as `className`.
     * @example const Tight = withStyles(Chip, { label: { padding: 0 } });
     */
    <C extends ElementType>(
      component: C,
      rules:
        | TRulesFor<ComponentProps<C>>
        | ((
            theme: Theme,
            props: ComponentProps<C>,
            classes: Record<Exclude<keyof TRulesFor<ComponentProps<C>>, TMedia>, string>,
          ) => TRulesFor<ComponentProps<C>>),
      options?: TNameOptions,
    ): C extends keyof JSX.IntrinsicElements ? FunctionComponent<JSX.IntrinsicElements[C]> : C;
    /** Inside a wrapped component: its classes, with its `className` merged into `root`. */
    getClasses<Classes>(props: {
      className?: string;
      classes?: Classes;
    }): Classes extends Record<string, unknown> ? Record<keyof Classes, string> : { root: string };
  };
  TssCacheProvider: typeof TssCacheProvider;
}

type TRuleObjects = ReturnType<TGetRules>;

/** Moves each media query that stands beside the rules into the rules that it names. */
function nestMediaQueries(given: TRuleObjects): TRuleObjects {
  const entries = Object.entries(given);
  const rules = Object.fromEntries(entries.filter(([key]) => !key.startsWith('@media')));
  for (const [query, inner] of entries) {
    if (query.startsWith('@media')) for (const rule in inner) rules[rule] = { ...rules[rule], [query]: inner[rule] };
  }
  return rules;
}

const rootOf = /* @__PURE__ */ new WeakMap<object, string>();

function getClasses({ classes }: { classes?: unknown }): never {
  const root =
    rootOf.get(classes as object) ?? fail('getClasses() takes the props of a component that withStyles() wraps.');
  return { ...(classes as TClasses), root } as never;
}

export function bindWithStyles<Theme>(
  factory: TFactoryOptions<Theme>,
  useEmotionCache?: TUseEmotionCache,
): TWithStyles<Theme> {
  function withStyles(type: ElementType, rules: TRules<Theme>, options?: TNameOptions): ElementType {
    // A component's own name changes in a minifier, so it finds theme overrides but stays out of the classes.
    const name = nameFrom(options?.name) ?? nameOf(type);
    const nested: TRules<Theme> =
      typeof rules === 'function' ? (...args) => nestMediaQueries(rules(...args)) : nestMediaQueries(rules);
    const useStyles = createStylesHook(factory, useEmotionCache, options, nested, name);

    const WithStyles = forwardRef<unknown, { className?: string; classes?: unknown }>((props, ref) => {
      const { className, classes: _overrides, ...others } = props;
      const { classes: shared, cx } = useStyles(props, { props });
      const root = cx(shared.root, className);
      // A copy, since instances share their classes but not their root.
      const classes = useMemo(() => ({ ...shared }), [shared, root]);
      rootOf.set(classes, root);
      const isTag = typeof type === 'string';
      const takesRoot = isTag || Object.keys(classes).every((rule) => rule === 'root');
      return createElement(type, {
        className: takesRoot ? root : className,
        ...(!isTag && { classes }),
        ...(ref && { ref }),
        ...others,
      });
    });
    WithStyles.displayName = `${name}WithStyles`;
    return WithStyles;
  }
  return { withStyles: Object.assign(withStyles, { getClasses }) as never, TssCacheProvider };
}
