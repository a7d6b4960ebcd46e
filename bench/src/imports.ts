// The imports whose size we measure, each beside what it replaces.
import { recipe } from '@effcss/core';
import { extractRecipe } from '@effcss/core/internal/build';
import { RECIPE_EXAMPLE, SHEET_EXAMPLE } from './readme-examples.ts';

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
  /** Adds the modules that a build plugin puts before the core, with no option set. */
  hasPlugin?: boolean;
}

const from = (entry: string, names: string): string => `export { ${names} } from '${entry}';`;
/** For what no entry exports by itself. */
const fromSource = (file: string, names: string): string => from(`../../packages/core/src/${file}.ts`, names);
const PROVIDER = from('@effcss/core', 'useStyleProvider');
const EMOTION_NAMES = 'css, Global, ThemeProvider, keyframes';

const adapter = (name: string, names: string, goal: number): TImport => ({
  id: `size-${name}`,
  title: `\`@effcss/${name}\`: \`${names.replace(', ', '` and `')}\`, over the core`,
  goal,
  source: PROVIDER + from(`@effcss/${name}`, names),
  base: PROVIDER,
});

const hook = (name: string, goal: number, budget: number): TImport => {
  const hookName = name === 'angular' ? 'injectStyles' : 'useStyles';
  return {
    id: `size-use-styles-${name}`,
    title: `\`${hookName}\` alone, from \`@effcss/${name}\``,
    goal,
    budget,
    source: from(`@effcss/${name}`, hookName),
  };
};

const { call } = extractRecipe(
  recipe({
    base: { color: 'black' },
    variants: {
      size: { s: { padding: 4 }, l: { padding: 12 } },
      loud: { true: { fontWeight: 700 }, false: { opacity: 0.9 } },
    },
    compoundVariants: [{ size: ['s', 'l'], loud: true, css: { background: 'teal' } }],
    defaultVariants: { size: 's' },
    conditions: { wide: '@media (width >= 48rem)' },
  }),
  false,
);

/** What a plugin leaves of that recipe, and a call of `callee`. */
const extractedButton = (callee: string): string => `
  import { ${call.name} } from '@effcss/core/internal';
  const button = ${call.name}(...${JSON.stringify(call.args)});
  export const classes = () => ${callee}({ size: { base: 's', wide: 'l' }, loud: true });`;

const extractedHook = (name: string): TImport => ({
  id: `size-extracted-${name}`,
  title: `An extracted recipe and \`useRecipe\`, from \`@effcss/${name}\``,
  goal: 1.3,
  source: `import { useRecipe } from '@effcss/${name}'; ${extractedButton('useRecipe(button)')}`,
  hasPlugin: true,
});

export const IMPORTS: TImport[] = [
  { id: 'size-readme-recipe', title: "The README's recipe", goal: 6.4, budget: 8.5, ...RECIPE_EXAMPLE },
  {
    id: 'size-readme-sheet',
    title: "The README's sheet, with `useStyles`",
    goal: 14.5,
    budget: 17.6,
    ...SHEET_EXAMPLE,
  },
  hook('react', 14.5, 17.4),
  hook('vue', 14.5, 19.8),
  hook('svelte', 14.5, 17.6),
  hook('solid', 14.5, 17.5),
  hook('angular', 14.5, 20.7),
  {
    id: 'size-provider',
    title: '`useStyleProvider`, with every utility and themes',
    goal: 18,
    budget: 24.5,
    source: PROVIDER,
    peers: { Stitches: from('@stitches/core', 'createStitches') },
  },
  {
    id: 'size-recipe',
    title: "`recipe` and React's `useRecipe`",
    goal: 6.4,
    budget: 8.6,
    source: from('@effcss/core', 'recipe') + from('@effcss/react', 'useRecipe'),
    peers: { Stitches: from('@stitches/react', 'createStitches') },
  },
  {
    id: 'size-extracted',
    title: 'An extracted recipe and its call',
    goal: 1,
    source: extractedButton('button'),
    hasPlugin: true,
  },
  {
    id: 'size-extracted-tokens',
    title: 'An extracted recipe and its call, with tokens that have a theme',
    goal: 1,
    source: `import { declareTokens } from '@effcss/core/internal'; declareTokens('f', 'sea'); ${extractedButton('button')}`,
    hasPlugin: true,
  },
  ...['react', 'vue', 'svelte', 'solid'].map(extractedHook),
  {
    id: 'size-host',
    title: 'The host with the compiler, the registry and hydration',
    goal: 4.9,
    budget: 5.9,
    source:
      fromSource('host/page-host', 'pageHost') +
      fromSource('compiler/flatten', 'flatten') +
      fromSource('compiler/hash', 'hash') +
      fromSource('registry/registry', 'getEntry, putEntry'),
  },
  {
    id: 'size-css',
    title: '`css` and `cx`',
    goal: 6.2,
    budget: 7.8,
    source: from('@effcss/core/css', 'css, cx'),
    peers: { Emotion: from('@emotion/css', 'css, cx'), goober: from('goober', 'css') },
  },
  {
    id: 'size-styled',
    title: '`styled`, `css`, `Global`, `ThemeProvider` and `keyframes`',
    goal: 9.9,
    budget: 12.3,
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
    goal: 8.2,
    budget: 9.7,
    source: from('@effcss/react/tss', 'createMakeStyles'),
    peers: { 'tss-react': from('tss-react', 'createMakeStyles') },
  },
  ...['react', 'vue', 'svelte', 'solid'].map((name) => adapter(name, 'useStyles, StyleProvider', 1)),
  adapter('angular', 'injectStyles, provideEffCSS', 2),
];
