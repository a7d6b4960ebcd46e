'use client';

import { dropUnusedSheets, holdSheet } from '@effcss/core/internal/adapter';
import { useInsertionEffect, useMemo, useRef } from 'react';

/** For development: lets the old sheet of an edited maker go, with any bundler that has Fast Refresh. */
export function useHotReload(resolver: object): void {
  // Fast Refresh keeps refs and computes memos again, so these two differ once the component's code was replaced.
  const version = useMemo(() => ({}), []);
  const mountedVersion = useRef<object | undefined>(undefined);
  useInsertionEffect(() => {
    if ((mountedVersion.current ??= version) !== version) dropUnusedSheets();
  }, [version]);
  useInsertionEffect(() => holdSheet(resolver), [resolver]);
}
