import type { TVariantProps } from '@effcss/core';
import type { ComponentProps, ReactElement } from 'react';
import { button } from './button.ts';

// #region props
import { useRecipe } from '@effcss/react';

type Props = TVariantProps<typeof button> & ComponentProps<'button'>;

export function Button({ className = '', ...props }: Props): ReactElement {
  const classes = useRecipe(button);
  const [variants, rest] = button.split(props);
  const own = classes(variants);
  return <button {...rest} className={`${own} ${className}`} />;
}
// #endregion
