// What its build leaves of a recipe.
import { createRuntimeFn } from '@vanilla-extract/recipes/createRuntimeFn';
import { withJoiner } from './with-joiner.ts';

export default withJoiner(({ base, variants }) =>
  createRuntimeFn({ defaultClassName: base, variantClassNames: variants, defaultVariants: {}, compoundVariants: [] }),
);
