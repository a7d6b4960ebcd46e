import { valuesIn, type TPartData } from '@effcss/core/internal/server';
import { createElement, type ReactElement } from 'react';
import { RecipeDelivery } from './recipe-delivery.ts';

/** One wrapper with or without shared values, so that a change of variant does not mount `element` again. */
export function deliverParts(parts: TPartData[], element?: ReactElement): ReactElement {
  const values = valuesIn(parts.flatMap(({ rules }) => rules).join(' '));
  return createElement(RecipeDelivery, { key: element?.key ?? undefined, parts, values }, element);
}
