// oxlint-disable no-unused-vars, typescript/no-unused-vars -- declarations here exist to be type-checked
import { css as plainCss, cx } from '@effcss/core/css';
import { ClassNames, css, Global, keyframes, ThemeProvider, useTheme, withTheme } from '@effcss/react';
import type { CSSObject, SerializedStyles, Theme } from '@effcss/react';
import styled from '@effcss/react/styled';
import { Component, createRef, memo, type ComponentProps } from 'react';

declare module '@effcss/react' {
  interface Theme {
    accent: string;
  }
}

const Takes = (_: { className?: string; size: number }) => null;
const Refuses = (_: { size?: number }) => null;
const fade = keyframes({ from: { opacity: 0 } });

export function styles() {
  const object: CSSObject = { top: 0, ':hover': { color: 'red' }, height: ['1vh', '1dvh'], animationName: fade };
  const style: SerializedStyles = css(object, false, [
    css`
      top: ${0};
    `,
  ]);
  const className: string = cx(plainCss(object, style), { on: true }, [null]);
  // @ts-expect-error -- not a value of the property
  css({ position: 'nowhere' });
  // @ts-expect-error -- nested objects are checked too
  plainCss({ '& a': { ':hover': { boxSizing: 'round' } } });
  // @ts-expect-error -- a function needs props
  css(() => object);
  // @ts-expect-error -- a style is not a class
  cx(style);
}

export function cssProp() {
  return [
    <p css={[{ top: 0 }, false, (theme) => ({ color: theme.accent })]} />,
    <Takes size={1} css={{ top: 0 }} />,
    // @ts-expect-error -- it takes no className
    <Refuses css={{ top: 0 }} />,
    // @ts-expect-error -- not in the theme
    <p css={(theme) => ({ color: theme.other })} />,
    // @ts-expect-error -- not a value of the property
    <p css={{ position: 'nowhere' }} />,
  ];
}

export function themes() {
  const accent: string = useTheme().accent;
  const Themed = withTheme((_: { theme: Theme; size: number }) => null);
  return [
    <ThemeProvider theme={(outer) => ({ accent: outer.accent })} />,
    // @ts-expect-error -- not the theme's type
    <ThemeProvider theme={{ accent: 1 }} />,
    <Global styles={(theme) => ({ body: { color: theme.accent } })} />,
    <ClassNames>{({ css, cx, theme }) => <p className={cx(css({ color: theme.accent }))} />}</ClassNames>,
    <Themed size={1} />,
    // @ts-expect-error -- size is required
    <Themed />,
  ];
}

export function styledTags() {
  const Link = styled.a(({ href, theme }) => ({ color: href ? theme.accent : 'gray' }));
  const Box = styled.div<{ $gap: number }>`
    gap: ${({ $gap }) => $gap}px;
    ${Link} {
      top: 0;
    }
  `;
  const Anchor = Box.withComponent('a');
  const Narrow = styled('a', { shouldForwardProp: (name): name is 'href' => name === 'href' })({});
  const props: ComponentProps<typeof Box> = { $gap: 1, id: 'a' };
  styled('p', { shouldForwardProp: (name) => name !== 'color', label: 'P' })({ [`${Link}`]: { top: 0 } });
  // @ts-expect-error -- not a tag
  styled('nothing');
  // @ts-expect-error -- not a prop
  styled.div(({ href }) => ({ content: href }));
  // @ts-expect-error -- not a value of the property
  styled.div({ position: 'nowhere' });
  return [
    <Link
      href="#"
      ref={createRef<HTMLAnchorElement>()}
      onClick={(event) => event.currentTarget.href}
      css={{ top: 0 }}
    />,
    <Box $gap={1} as="section" />,
    <Anchor $gap={1} href="#" />,
    <Narrow href="#" />,
    // @ts-expect-error -- a div has no href
    <Box $gap={1} href="#" />,
    // @ts-expect-error -- $gap is required
    <Box />,
    // @ts-expect-error -- the ref is of another element
    <Link ref={createRef<HTMLInputElement>()} />,
    // @ts-expect-error -- the guard leaves only href
    <Narrow target="_top" />,
  ];
}

export function styledComponents() {
  class Instance extends Component<{ className?: string }> {
    open(): void {}
  }
  const Sized = styled(Takes)(({ size }) => ({ width: size }));
  const Extended = styled(Sized)<{ tone?: 'warn' }>(({ size, tone }) => tone && { height: size });
  const [OfClass, OfMemo] = [styled(Instance)({}), styled(memo(Takes))({})] as const;
  const Narrow = styled(Takes, { shouldForwardProp: (name): name is 'className' => name === 'className' })({});
  return [
    <Extended size={1} tone="warn" />,
    <OfClass ref={(instance) => instance?.open()} />,
    <OfMemo size={1} />,
    <Narrow />,
    // @ts-expect-error -- size is required
    <Extended />,
    // @ts-expect-error -- not a tone
    <Extended size={1} tone="calm" />,
    // @ts-expect-error -- the guard leaves only className
    <Narrow size={1} />,
  ];
}
