import type { ComponentSelector, Interpolation } from '@effcss/core/internal/emotion';
import type { ComponentClass, ComponentProps, ElementType, FC, JSX, JSXElementConstructor, Ref } from 'react';
import type { PropsOf, Theme } from '../emotion/types.ts';

export interface StyledOptions {
  /** Shows in the class and in React's tools, and keeps apart two components of equal styles in selectors. */
  label?: string;
  /**
   * Says which props reach the tag or component. Props that start with `$` never do.
   * @default DOM attributes for a tag; all but `theme` for a component
   */
  shouldForwardProp?: (name: string) => boolean;
  /**
   * The class that the component stands for in selectors.
   * @default a hash of its tag, label and fixed styles
   */
  target?: string;
}

/** Options whose type guard narrows the props. */
export interface FilteringStyledOptions<Forwarded extends string> extends StyledOptions {
  shouldForwardProp?: (name: string) => name is Forwarded;
}

type TTag = keyof JSX.IntrinsicElements;
// oxlint-disable-next-line typescript/no-explicit-any -- props are contravariant, so only `any` admits every component
type TComponent = JSXElementConstructor<any>;
type TInstanceRef<C> = C extends ComponentClass<infer _Props> ? { ref?: Ref<InstanceType<C>> } : {};
type TTagExtras = { theme?: Theme; as?: ElementType };

/** `Own` props stay through `withComponent`; `OfTag` and `OfJsx` belong to the present tag or component. */
export interface StyledComponent<Own extends {}, OfTag extends {} = {}, OfJsx extends {} = {}>
  extends FC<Own & OfTag & OfJsx>, ComponentSelector {
  /** The same styles on another tag or component. */
  withComponent<C extends TComponent>(
    component: C,
    options?: StyledOptions,
  ): StyledComponent<Own & PropsOf<C>, {}, TInstanceRef<C>>;
  withComponent<Tag extends TTag>(tag: Tag, options?: StyledOptions): StyledComponent<Own, JSX.IntrinsicElements[Tag]>;
}

/** Takes the styles, as a template or as arguments. Its type argument adds props. */
export interface CreateStyledComponent<Own extends {}, OfTag extends {} = {}, OfJsx extends {} = {}> {
  (
    template: TemplateStringsArray,
    ...values: Interpolation<Own & OfTag & { theme: Theme }>[]
  ): StyledComponent<Own, OfTag, OfJsx>;
  <Added extends {}>(
    template: TemplateStringsArray,
    ...values: Interpolation<Own & OfTag & Added & { theme: Theme }>[]
  ): StyledComponent<Own & Added, OfTag, OfJsx>;
  <Added extends {} = {}>(
    ...styles: Interpolation<Own & OfTag & Added & { theme: Theme }>[]
  ): StyledComponent<Own & Added, OfTag, OfJsx>;
}

/** The shorthands for tags, such as `styled.div`. */
export type StyledTags = { [Tag in TTag]: CreateStyledComponent<TTagExtras, JSX.IntrinsicElements[Tag]> };

export interface CreateStyled extends StyledTags {
  <C extends TComponent, Forwarded extends keyof ComponentProps<C> & string = keyof ComponentProps<C> & string>(
    component: C,
    options: FilteringStyledOptions<Forwarded>,
  ): CreateStyledComponent<Pick<PropsOf<C>, Forwarded & keyof PropsOf<C>> & { theme?: Theme }, {}, TInstanceRef<C>>;
  <C extends TComponent>(
    component: C,
    options?: StyledOptions,
  ): CreateStyledComponent<PropsOf<C> & { theme?: Theme }, {}, TInstanceRef<C>>;
  <
    Tag extends TTag,
    Forwarded extends keyof JSX.IntrinsicElements[Tag] & string = keyof JSX.IntrinsicElements[Tag] & string,
  >(
    tag: Tag,
    options: FilteringStyledOptions<Forwarded>,
  ): CreateStyledComponent<TTagExtras, Pick<JSX.IntrinsicElements[Tag], Forwarded>>;
  <Tag extends TTag>(tag: Tag, options?: StyledOptions): CreateStyledComponent<TTagExtras, JSX.IntrinsicElements[Tag]>;
}
