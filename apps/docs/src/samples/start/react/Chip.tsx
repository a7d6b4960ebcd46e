import type { TVariantProps } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { chip } from '../chip.ts';

export function Chip({
  tone,
  children,
}: PropsWithChildren<TVariantProps<typeof chip>>): ReactNode {
  const classes = useRecipe(chip);
  return <span className={classes({ tone })}>{children}</span>;
}
