'use client';

import { treeScope, type TRegistryScope } from '@effcss/core/internal/emotion';
import { useContext } from 'react';
import { ProviderContext } from '../context.ts';

// Styles are added while rendering, for the reasons given in use-styles.ts.
export const useScope = (): TRegistryScope => treeScope(useContext(ProviderContext));
