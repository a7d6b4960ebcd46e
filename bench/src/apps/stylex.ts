import { mapValues } from '../harness/interleave.ts';
import type { TApp } from './app.ts';
import { PALETTE, WIDE, type TDeclarations, type TDesign } from './design.ts';
import { component, print, toCode, type TCode } from './source.ts';

const code = (declarations: TDeclarations): Record<string, string> => toCode(declarations, (name) => `colors.${name}`);

/** In StyleX a condition goes inside the property. */
function baseOf({ base, hover, wide }: TDesign): TCode {
  const plain = code(base);
  const under = (condition: string, declarations: TDeclarations): TCode =>
    mapValues(code(declarations), (value, property) => ({ default: plain[property] ?? 'null', [condition]: value }));
  return { ...plain, ...under(':hover', hover), ...under(WIDE, wide) };
}

export const stylex: TApp = {
  config: { imports: "import stylex from '@stylexjs/unplugin/vite';", plugin: 'stylex({ useCSSLayers: true })' },
  files: {
    'src/tokens.stylex.ts': `import * as stylex from '@stylexjs/stylex';
export const colors = stylex.defineVars(${JSON.stringify(PALETTE)});`,
    // The plugin adds its rules to a stylesheet of the app's.
    'src/index.css': '@layer app;',
  },
  stylesheet: './index.css',
  card: (n, design) => ({
    [`src/Card${n}.tsx`]: component(
      n,
      `import * as stylex from '@stylexjs/stylex';
import { colors } from './tokens.stylex';

const styles = stylex.create(${print({ base: baseOf(design) })});
const sizes = stylex.create(${print(mapValues(design.size, code))});
const tones = stylex.create(${print(mapValues(design.tone, code))});`,
      '{...stylex.props(styles.base, sizes[size], tones[tone])}',
    ),
  }),
};
