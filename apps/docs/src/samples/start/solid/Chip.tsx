/** @jsxImportSource @solidjs/web */
import type { TVariantProps } from '@effcss/core';
import { useRecipe } from '@effcss/solid';
import type { ParentComponent } from 'solid-js';
import { chip } from '../chip.ts';

export const Chip: ParentComponent<TVariantProps<typeof chip>> = (
  props,
) => {
  const classes = useRecipe(chip);
  return (
    <span class={classes({ tone: props.tone })}>{props.children}</span>
  );
};
