'use client';

import { dropUnusedSheets, holdSheet } from '@effcss/core/internal';
import { useInsertionEffect, useRef } from 'react';

/** For development: lets the old sheet of an edited maker go, with any bundler that has Fast Refresh. */
export function useHotReload(resolver: object): void {
  const hasRun = useRef(false);
  useInsertionEffect(() => holdSheet(resolver), [resolver]);
  // Only Fast Refresh repeats an insertion effect that has no dependencies; StrictMode does not.
  useInsertionEffect(() => {
    if (hasRun.current) dropUnusedSheets();
    hasRun.current = true;
  }, []);
}
