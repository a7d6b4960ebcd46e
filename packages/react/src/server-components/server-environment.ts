import { detachedScope, type SerializedStyles } from '@effcss/core/internal/emotion';
import { valuesIn } from '@effcss/core/internal/server';
import { cache, createElement, type ReactElement } from 'react';
import type { TEnvironment } from '../emotion/environment.ts';
import { StyleDelivery } from './style-delivery.ts';

/** React sends an object once however many elements hold it, so each style has one. */
const payloads = /* @__PURE__ */ new WeakMap<SerializedStyles, SerializedStyles>();

function toPayload(style: SerializedStyles): SerializedStyles {
  if (!payloads.has(style)) payloads.set(style, { name: style.name, styles: style.styles, next: style.next });
  return payloads.get(style)!;
}

const textOf = ({ styles, next }: SerializedStyles): string => (next ? `${styles} ${textOf(next)}` : styles);

export function deliver(element: ReactElement, ...styles: SerializedStyles[]): ReactElement {
  const values = valuesIn(styles.map(textOf).join(' '));
  const props = { key: element.key ?? undefined, styles: styles.map(toPayload), ...(values[0] && { values }) };
  return createElement(StyleDelivery, props, element);
}

/** Server Components have no context: no theme, and no provider but the one that `StyleDelivery` finds. */
export const serverEnvironment: TEnvironment = {
  useScope: /* @__PURE__ */ cache(detachedScope),
  useTheme: () => ({}),
  deliver,
  isOpaque: (type) => (type as { $$typeof?: symbol }).$$typeof === Symbol.for('react.client.reference'),
};
