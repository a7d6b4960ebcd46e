import { isDev } from '@effcss/core/internal/adapter';
import {
  countClass,
  createComponentStyles,
  findModuleStyle,
  hash,
  memoize,
  takeStyles,
  warnIfInlineKeyframes,
  type SerializedStyles,
} from '@effcss/core/internal/emotion';
import { forwardRef, type ElementType } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { TEnvironment } from '../emotion/environment.ts';
import { nameOf } from '../emotion/name-of.ts';
import { isDomProp } from './is-dom-prop.ts';
import { noteSelector, noteTarget } from './twins.ts';
import type { StyledOptions } from './types.ts';

type TProps = Record<string, unknown>;
type TFilter = StyledOptions['shouldForwardProp'];
type TLayers = readonly (readonly unknown[])[];

/** What extending a styled component needs, to render its tag directly and make one class of both styles. */
const definitions = /* @__PURE__ */ new WeakMap<object, { base: ElementType; layers: TLayers; filter: TFilter }>();

const isNotTheme = (name: string): boolean => name !== 'theme';
const defaultFilter = (type: ElementType) => (typeof type === 'string' && type >= 'a' ? isDomProp : isNotTheme);
const both = (a: TFilter, b: TFilter): TFilter => (a && b ? (name) => a(name) && b(name) : (a ?? b));

export function createComponent(
  environment: TEnvironment,
  type: ElementType,
  options: StyledOptions,
  own: TLayers,
): ElementType {
  const extended = definitions.get(type as object);
  const base = extended?.base ?? type;
  const filter = both(extended?.filter, options.shouldForwardProp);
  const layers = [...(extended?.layers ?? []), [{ label: options.label }], ...own];
  // A component that takes `as` itself gets it; otherwise it replaces the tag.
  const takesAs = (filter ?? defaultFilter(base))('as');
  const takesTransient = environment.isOpaque?.(base);
  const styles = createComponentStyles(layers, findModuleStyle);
  // Function sources and component names change in a minifier, so they cannot be part of a name that servers share.
  const target = options.target ?? `e${hash(`${typeof base === 'string' && base} ${styles.fixed.name}`)}`;
  const displayName = options.label ?? `Styled(${nameOf(base)})`;

  // The same string each time, which React compares and escapes faster than a new one.
  const withTarget = memoize((className) => `${className} ${target}`);

  const Styled = forwardRef<unknown, TProps>((props, ref) => {
    const scope = environment.useScope();
    const theme = styles.needsProps && environment.useTheme();
    const merged: SerializedStyles[] = [];
    const others = props.className == null ? '' : takeStyles(scope, `${props.className}`, merged);
    const style = styles.styleFor(scope.find, theme && props.theme == null ? { ...props, theme } : props, merged);
    if (isDev && process.env.NODE_ENV !== 'production') {
      countClass(Styled, displayName, style.name);
      warnIfInlineKeyframes(props.style);
    }

    const tag = (!takesAs && (props.as as ElementType)) || base;
    const shouldForward = filter ?? defaultFilter(tag);
    const forwarded: TProps = {};
    for (const name in props) {
      const isOurs = name[0] === '$' ? !takesTransient : name === 'as' && !takesAs;
      if (!isOurs && shouldForward(name)) forwarded[name] = props[name];
    }
    forwarded.className = others + withTarget(scope.use(style));
    if (ref) forwarded.ref = ref;
    const element = jsx(tag, forwarded);
    return environment.deliver ? environment.deliver(element, style) : element;
  });

  definitions.set(Styled, { base, layers, filter });
  if (isDev && process.env.NODE_ENV !== 'production') noteTarget(Styled, target);
  Object.assign(Styled, {
    displayName,
    defaultProps: (type as { defaultProps?: unknown }).defaultProps,
    // Emotion's mark for a value that stands for a selector, so that its styles can name our components too.
    __emotion_styles: layers,
    withComponent: (next: ElementType, nextOptions?: StyledOptions) =>
      createComponent(
        environment,
        next,
        { ...nextOptions, shouldForwardProp: both(filter, nextOptions?.shouldForwardProp) },
        layers,
      ),
  });
  return Object.defineProperty(Styled, 'toString', {
    value() {
      if (isDev && process.env.NODE_ENV !== 'production') noteSelector(Styled, displayName);
      return `.${target}`;
    },
  });
}
