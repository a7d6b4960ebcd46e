import type { TApp } from './app.ts';
import { PALETTE } from './design.ts';
import { component, recipeOptions } from './source.ts';

export const effcss: TApp = {
  // `strict` fails the build unless every recipe is extracted.
  config: { imports: "import { effcss } from '@effcss/vite';", plugin: 'effcss({ strict: true })' },
  files: {
    'src/tokens.ts': `import { defineTokens } from '@effcss/core';
export const colors = defineTokens(${JSON.stringify(PALETTE)});`,
  },
  card: (n, design) => ({
    [`src/Card${n}.tsx`]: component(
      n,
      `import { recipe } from '@effcss/core';
import { colors } from './tokens';

const card = recipe(${recipeOptions(design, (name) => `colors.${name}`)});`,
    ),
  }),
};
