// What a bundle holds in the place of recipes and shared values.
import * as internal from '../../src/internal.ts';
import { extractRecipe } from '../../src/internal/build.ts';

export const runCall = ({ name, args }) =>
  new Map(Object.entries(internal)).get(name)(...JSON.parse(JSON.stringify(args)));

export const asBuilt = (made, keepsOptions = false) => runCall(extractRecipe(made, keepsOptions).call);
