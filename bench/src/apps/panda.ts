import { mapValues } from '../harness/interleave.ts';
import type { TApp } from './app.ts';
import { PALETTE } from './design.ts';
import { component, quote, recipeOptions } from './source.ts';

/** No reset and no presets, since the others have none. Only the colours' properties need to know of tokens. */
const SETTINGS = {
  include: ['src/**/*.tsx'],
  outdir: 'styled-system',
  preflight: false,
  eject: true,
  presets: [],
  utilities: Object.fromEntries(
    ['color', 'backgroundColor', 'borderColor'].map((each) => [each, { values: 'colors' }]),
  ),
  theme: { tokens: { colors: mapValues(PALETTE, (value) => ({ value })) } },
};

export const panda: TApp = {
  files: {
    'panda.config.js': `export default ${JSON.stringify(SETTINGS)};`,
    'postcss.config.cjs': "module.exports = { plugins: { '@pandacss/dev/postcss': {} } };",
    'src/index.css': '@layer reset, base, tokens, recipes, utilities;',
  },
  stylesheet: './index.css',
  prepare: ['@pandacss/dev/bin.js', 'codegen'],
  card: (n, design) => ({
    [`src/Card${n}.tsx`]: component(
      n,
      `import { cva } from '../styled-system/css';

const card = cva(${recipeOptions(design, quote)});`,
    ),
  }),
};
