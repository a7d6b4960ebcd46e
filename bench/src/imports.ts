// The imports whose size we measure, each beside what it replaces.

export interface TImport {
  id: string;
  title: string;
  /** Kilobytes that we aim for. */
  goal: number;
  /** Kilobytes past which CI fails. It is the goal, unless we have yet to reach that. */
  budget?: number;
  source: string;
  /** Code that the import needs anyway, whose size is subtracted. */
  base?: string;
  peers?: Record<string, string>;
}

const from = (entry: string, names: string): string => `export { ${names} } from '${entry}';`;
const PROVIDER = from('@effcss/core', 'useStyleProvider');
const EMOTION_NAMES = 'css, Global, ThemeProvider, keyframes';

const adapter = (name: string, names: string, goal: number): TImport => ({
  id: `size-${name}`,
  title: `\`@effcss/${name}\`: \`${names.replace(', ', '` and `')}\`, over the core`,
  goal,
  source: PROVIDER + from(`@effcss/${name}`, names),
  base: PROVIDER,
});

export const IMPORTS: TImport[] = [
  {
    id: 'size-provider',
    title: '`useStyleProvider`, with every utility and themes',
    goal: 9,
    budget: 18.6,
    source: PROVIDER,
    peers: { Stitches: from('@stitches/core', 'createStitches') },
  },
  {
    id: 'size-css',
    title: '`css` and `cx`',
    goal: 4.5,
    budget: 6.4,
    source: from('@effcss/core/css', 'css, cx'),
    peers: { Emotion: from('@emotion/css', 'css, cx'), goober: from('goober', 'css') },
  },
  {
    id: 'size-styled',
    title: '`styled`, `css`, `Global`, `ThemeProvider` and `keyframes`',
    goal: 8,
    budget: 10,
    source: from('@effcss/react/styled', 'default') + from('@effcss/react', EMOTION_NAMES),
    peers: {
      Emotion: from('@emotion/styled', 'default') + from('@emotion/react', EMOTION_NAMES),
      'styled-components': from('styled-components', 'styled, css, createGlobalStyle, ThemeProvider, keyframes'),
      goober: from('goober', 'styled, setup, css, glob, keyframes'),
    },
  },
  {
    id: 'size-make-styles',
    title: '`createMakeStyles`',
    goal: 6.5,
    budget: 8.3,
    source: from('@effcss/react/tss', 'createMakeStyles'),
    peers: { 'tss-react': from('tss-react', 'createMakeStyles') },
  },
  ...['react', 'vue', 'svelte', 'solid'].map((name) => adapter(name, 'useStyles, StyleProvider', 1)),
  adapter('angular', 'injectStyles, provideEffCSS', 2),
];
