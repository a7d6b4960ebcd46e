import { isDev } from '@effcss/core/internal/adapter';
import { countClass, memoize, serialize, takeStyles, warnIfInlineKeyframes } from '@effcss/core/internal/emotion';
import { forwardRef, type ElementType } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { TEnvironment } from '../emotion/environment.ts';

type TProps = Record<string, unknown>;

/** Takes an element's type and props, then whatever else the compiler passes. */
type TFactory = (type: never, props: never, ...rest: never[]) => unknown;

/** Adds the `css` prop to one of React's element factories. */
export type TWithCssProp = <F extends TFactory>(factory: F) => F;

/** The prop that carries the real type to the component that handles `css`. */
const TYPE = '__effcssType';

/** Stands for the place that a style comes from, which shows only in what is left when its values are taken out. */
const placeOf = /* @__PURE__ */ memoize(() => ({}));

export function createCssProp(environment: TEnvironment): TWithCssProp {
  const WithCss = forwardRef<unknown, TProps>(({ css, [TYPE]: type, ...props }, ref) => {
    const scope = environment.useScope();
    const parts = [css];
    const others = props.className == null ? '' : takeStyles(scope, `${props.className}`, parts);
    const style = serialize(parts, scope.find, environment.useTheme());
    if (isDev && process.env.NODE_ENV !== 'production') {
      warnIfInlineKeyframes(props.style);
      const shape = style.styles.replace(/:[^:;{}]*;/g, ';');
      countClass(placeOf(shape), `The css prop "${shape.trim().slice(0, 60)}"`, style.name);
    }
    props.className = others + scope.use(style);
    if (ref) props.ref = ref;
    const element = jsx(type as ElementType, props);
    return environment.deliver ? environment.deliver(element, style) : element;
  });
  WithCss.displayName = 'WithCss';

  return (factory) =>
    ((type: never, props: TProps | null, ...rest: never[]) =>
      props && 'css' in props
        ? factory(WithCss as never, { ...props, [TYPE]: type } as never, ...rest)
        : factory(type, props as never, ...rest)) as unknown as typeof factory;
}
