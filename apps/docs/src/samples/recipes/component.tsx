import type { TVariantProps } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import type { ComponentProps, ReactElement } from 'react';
import { button } from './button.ts';

// #region props
type Props = TVariantProps<typeof button> & ComponentProps<'button'>;

export function Button(props: Props): ReactElement {
  const [variants, rest] = button.split(props);
  return <button {...rest} className={useRecipe(button)(variants)} />;
}
// #endregion
