import { findModuleStyle } from '@effcss/core/internal/emotion';
import { partsBehind, valuesIn } from '@effcss/core/internal/server';
import { createElement, type ReactElement } from 'react';
import { createCssProp, type TWithCssProp } from '../jsx/create-css-prop.ts';
import { RecipeDelivery } from './recipe-delivery.ts';
import { requestProvider } from './request-provider.ts';
import { deliver, serverEnvironment } from './server-environment.ts';
import { inlineTextOf, withValues } from './with-values.ts';

const addCssProp = /* @__PURE__ */ createCssProp(serverEnvironment);

type TStyled = ReactElement<{ className?: unknown; style?: unknown }>;

const textOf = (style: unknown): string =>
  Object.entries(typeof style === 'object' && style ? style : {})
    .map(([name, value]) => (typeof value === 'string' || value instanceof String ? `${name}:${String(value)}` : name))
    .join();

/** The modules of Server Components never run in a browser, so what they define must travel with the elements too. */
function withModuleStyles(element: TStyled): ReactElement {
  const { className, style } = element.props;
  const names = typeof className === 'string' ? className.split(/\s+/) : [];
  const styles = names.flatMap((name) => findModuleStyle(name) ?? []);
  const styled = styles.length ? deliver(element, ...styles) : element;
  const parts = [...new Set(names.flatMap((name) => partsBehind(requestProvider, name)))];
  const values = valuesIn([textOf(style), ...parts.flatMap(({ rules }) => rules)].join());
  if (!parts.length && !values.length) return styled;
  return createElement(RecipeDelivery, { key: element.key ?? undefined, parts, values }, styled);
}

export const withCssProp: TWithCssProp = (factory) => {
  const create = addCssProp(factory);
  return ((...args: Parameters<typeof factory>) => {
    const element = create(...(args as unknown as [never, never])) as never;
    return withValues(withModuleStyles(element), inlineTextOf(element));
  }) as never;
};
