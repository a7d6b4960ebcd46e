import { valuesIn } from '@effcss/core/internal/server';
import { createElement, type ReactElement } from 'react';
import { ValueDelivery } from './value-delivery.ts';

/** Sends the shared values that `css` mentions along with an element. */
export function withValues(element: ReactElement, css: string): ReactElement {
  const values = valuesIn(css);
  return values.length ? createElement(ValueDelivery, { key: element.key ?? undefined, values }, element) : element;
}

/** The names and values in a `style` prop, which a component may define as anything. */
export function inlineTextOf({ props }: ReactElement): string {
  const { style } = props as { style?: unknown };
  if (!style || typeof style !== 'object') return '';
  return Object.entries(style)
    .flat()
    .filter((part) => typeof part === 'string' || part instanceof String)
    .join(' ');
}
