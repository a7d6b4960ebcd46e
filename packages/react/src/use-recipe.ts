'use client';

import { treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { useContext } from 'react';
import { ProviderContext } from './context.ts';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses, and a shadow root gets any.
 * It stays the same function for as long as the recipe and the provider do.
 * @example
 * const classes = useRecipe(button);
 * return <button className={classes({ size: 'l' })} />;
 */
export const useRecipe = <R extends TAnyRecipe>(recipe: R): R => treeRecipe(useContext(ProviderContext), recipe);
