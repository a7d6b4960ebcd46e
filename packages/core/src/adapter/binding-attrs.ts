import { fail } from '../diagnostics/fail.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { attrsResolver } from './resolvers.ts';
import type { TStylesBinding } from './types.ts';

export const assertBinding = <C>(binding: TStylesBinding<C>): TStylesBinding<C> =>
  Array.isArray(binding as unknown)
    ? binding
    : fail("styles takes an array. Pass a maker, then selectors: [card, 'card'].");

/** Registers the maker of a directive or action, and gives the attributes for its selectors. */
export function bindingAttrs<C>(
  provider: IStyleProvider | undefined,
  binding: TStylesBinding<C>,
): Record<string, string> {
  const [maker, ...selectors] = assertBinding(binding);
  return attrsResolver(provider, maker)(...selectors);
}
