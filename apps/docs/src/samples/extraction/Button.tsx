import { recipe, type TVariantProps } from '@effcss/core';

const rem = (pixels: number): string => `${pixels / 16}rem`;

const button = recipe({
  base: { borderRadius: rem(6) },
  variants: { size: { s: { padding: rem(4) }, l: { padding: rem(12) } } },
});

export function Button(props: TVariantProps<typeof button>) {
  return <button className={button(props)}>Save</button>;
}
