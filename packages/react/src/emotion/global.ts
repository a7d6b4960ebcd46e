'use client';

import { hostOf } from '@effcss/core/internal/adapter';
import { openGlobal, serialize, type Interpolation } from '@effcss/core/internal/emotion';
import {
  useContext,
  useEffect,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useSyncExternalStore,
} from 'react';
import { ProviderContext } from '../context.ts';
import { useTheme } from './theme-context.ts';
import type { Theme } from './types.ts';
import { useScope } from './use-scope.ts';

export interface GlobalProps {
  /** Rules with selectors of their own, or a function from the theme to them. */
  styles: Interpolation<Theme>;
}

const subscribe = () => (): void => {};

/**
 * Keeps rules on the page while it is mounted and no `Activity` hides it. Classes beat them when both are equally specific.
 * @example <Global styles={{ body: { margin: 0 } }} />
 */
export function Global({ styles }: GlobalProps): null {
  const scope = useScope();
  const style = serialize([styles], scope.find, useTheme());
  const provider = useContext(ProviderContext);
  const position = useId().replace(/\W/g, '');
  const isServerMarkup = useSyncExternalStore(
    subscribe,
    () => false,
    () => true,
  );

  const slot = useMemo(() => {
    const target = (provider && hostOf(provider).options.target) ?? globalThis.document;
    return openGlobal(scope, position, style, isServerMarkup, target?.getRootNode());
  }, [scope]);

  // Runs before all layout effects, but also in a hidden `Activity`. Only the effects below say that we are in view.
  useInsertionEffect(() => slot.write(style));
  useInsertionEffect(() => slot.close, [slot]);
  // A layout effect, of which React 18 does not warn on a server.
  useImperativeHandle(slot.activate, () => null, [slot]);
  // `Activity` cleans this up when it hides us. Suspense does not, so a tree that waits again keeps its rules.
  useEffect(() => {
    slot.activate();
    return slot.deactivate;
  }, [slot]);
  return null;
}
