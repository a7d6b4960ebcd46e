// What the components report about their own rendering.
import type { TPath } from '@effcss/core';
import type { TCard, TSize } from './sheets.ts';

export const probe = {
  /** How often a card has worked out its selectors. */
  resolved: 0,
  /** Every class resolver that a card has rendered with. */
  resolvers: new Set<unknown>(),
  /** The width of each form, as the framework's earliest hook after mounting saw it. */
  measured: {} as Record<string, string>,
};

export function selectors(size: TSize, resolver?: unknown): TPath<TCard>[] {
  probe.resolved++;
  if (resolver) probe.resolvers.add(resolver);
  return ['card', `card.size:${size}`];
}

export const widthOf = (size: TSize): number => (size === 's' ? 10 : 20);

/** Measures the first card only, since each reading makes the browser work out styles. */
export function measure(card: Element): void {
  if (Object.keys(probe.measured).length) return;
  for (const element of card.querySelectorAll<HTMLElement>('[data-form]')) {
    probe.measured[element.dataset['form']!] = getComputedStyle(element).width;
  }
}
