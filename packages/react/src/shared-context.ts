'use client';

import { acrossCopies } from '@effcss/core/internal/adapter';
import { createContext, type Context } from 'react';

/** A context that every copy of this package finds, as long as they use one React. */
export const sharedContext = <T>(name: Parameters<typeof acrossCopies>[0], fallback: T): Context<T> =>
  acrossCopies(name, createContext, () => createContext(fallback));
