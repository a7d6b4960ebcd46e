'use client';

import { removeGlobal, reserveGlobal, serialize, writeGlobal, type Interpolation } from '@effcss/core/internal';
import { useId, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { useTheme } from './theme-context.ts';
import type { Theme } from './types.ts';
import { useScope } from './use-scope.ts';

export interface GlobalProps {
  /** Rules with selectors of their own, or a function from the theme to them. */
  styles: Interpolation<Theme>;
}

const subscribe = () => (): void => {};

/**
 * Keeps rules on the page while it is mounted. Classes beat them when both are equally specific.
 * @example <Global styles={{ body: { margin: 0 } }} />
 */
export function Global({ styles }: GlobalProps): null {
  const scope = useScope();
  const style = serialize([styles], scope.find, useTheme());
  // The hash keeps apart hydrated roots, whose ids may be equal.
  const [id] = useState(`global-${style.name}-${useId().replace(/\W/g, '')}`);
  const isServerMarkup = useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );

  // A server runs no effect. A browser may throw this render away, so there the rules wait for the commit.
  if (isServerMarkup) writeGlobal(scope, id, style);
  else reserveGlobal(scope, id);
  useInsertionEffect(() => writeGlobal(scope, id, style), [scope, id, style.name]);
  useInsertionEffect(() => () => removeGlobal(scope, id), [scope, id]);
  return null;
}
