import { findModuleStyle } from '@effcss/core/internal/emotion';
import { partsBehind } from '@effcss/core/internal/server';
import type { ReactElement } from 'react';
import { createCssProp, type TWithCssProp } from '../jsx/create-css-prop.ts';
import { deliverParts } from './deliver-parts.ts';
import { requestProvider } from './request-provider.ts';
import { deliver, serverEnvironment } from './server-environment.ts';
import { inlineTextOf, withValues } from './with-values.ts';

const addCssProp = /* @__PURE__ */ createCssProp(serverEnvironment);

/** The modules of Server Components never run in a browser, so their classes must travel with the elements too. */
function withModuleStyles(element: ReactElement<{ className?: unknown }>): ReactElement {
  const { className } = element.props;
  const names = typeof className === 'string' ? className.split(/\s+/) : [];
  const styles = names.flatMap((name) => findModuleStyle(name) ?? []);
  const styled = styles.length ? deliver(element, ...styles) : element;
  const parts = [...new Set(names.flatMap((name) => partsBehind(requestProvider, name)))];
  return parts.length ? deliverParts(parts, styled) : styled;
}

export const withCssProp: TWithCssProp = (factory) => {
  const create = addCssProp(factory);
  return ((...args: Parameters<typeof factory>) => {
    const element = create(...(args as unknown as [never, never])) as never;
    return withValues(withModuleStyles(element), inlineTextOf(element));
  }) as never;
};
