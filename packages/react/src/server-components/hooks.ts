// The hooks as Server Components get them. Their types and documentation are those of the client's.
import { attrsResolver, classResolver, treeRecipe } from '@effcss/core/internal/adapter';
import type { useRecipe as clientUseRecipe } from '../use-recipe.ts';
import type * as client from '../use-styles.ts';
import { requestProvider } from './request-provider.ts';

export const useStyles: typeof client.useStyles = (maker) => classResolver(requestProvider(), maker);

export const useAttrs: typeof client.useAttrs = (maker) => attrsResolver(requestProvider(), maker);

export const useRecipe: typeof clientUseRecipe = (recipe) => treeRecipe(requestProvider(), recipe);
