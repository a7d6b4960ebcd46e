'use client';
import { recipe, type TVariantProps } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import { space, WIDE } from '~/styles/helpers';
import { tokens } from '~/styles/tokens';

const RADIUS = 6;

const button = recipe({
  name: 'button',
  base: { color: tokens.color.brand, borderRadius: RADIUS, wordSpacing: 101, '::before': { content: '"→ "' } },
  variants: {
    size: { s: { padding: space(1) }, l: { padding: space(3) } },
    loud: { true: { fontWeight: 700 } },
  },
  compoundVariants: [{ size: 'l', loud: true, css: { textTransform: 'uppercase' } }],
  defaultVariants: { size: 's' },
  conditions: { wide: WIDE },
});

const iconButton = recipe({
  extend: button,
  variants: { size: { l: { width: space(20) } }, shape: { round: { borderRadius: '50%' } } },
});

interface TProps extends TVariantProps<typeof button> {
  id: string;
}

export function Button(props: TProps) {
  const classes = useRecipe(button);
  const [variants, rest] = button.split(props);
  return <button {...rest} className={classes(variants)} onClick={() => console.info('A line after the recipes')} />;
}

export function IconButton() {
  const classes = useRecipe(iconButton);
  return <button id="icon" className={classes({ size: 'l', shape: 'round' })} />;
}
