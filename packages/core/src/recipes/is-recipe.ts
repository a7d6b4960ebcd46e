import { ON_HOST } from './create-recipe.ts';
import type { TAnyRecipe } from './types.ts';

export const isRecipe = (value: unknown): value is TAnyRecipe => typeof value === 'function' && ON_HOST in value;
