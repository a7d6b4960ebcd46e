import type { TApp } from './app.ts';
import { BREAKPOINT, PALETTE } from './design.ts';
import { component, recipeOptions, type TCode } from './source.ts';

const nest = (hover: TCode, wide: TCode): TCode => ({
  ':hover': hover,
  '@media': { [`(min-width: ${BREAKPOINT}px)`]: wide },
});

export const vanillaExtract: TApp = {
  config: {
    imports: "import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';",
    plugin: 'vanillaExtractPlugin()',
  },
  files: {
    'src/tokens.css.ts': `import { createGlobalTheme } from '@vanilla-extract/css';
export const colors = createGlobalTheme(':root', ${JSON.stringify(PALETTE)});`,
  },
  card: (n, design) => ({
    [`src/Card${n}.tsx`]: component(n, `import { card } from './Card${n}.css';`),
    [`src/Card${n}.css.ts`]: `import { recipe } from '@vanilla-extract/recipes';
import { colors } from './tokens.css';

export const card = recipe(${recipeOptions(design, (name) => `colors.${name}`, nest)});`,
  }),
};
