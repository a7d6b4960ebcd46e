// What every version of the app has alike.
import { VARIANTS } from '../card.ts';
import { times } from '../probes/work.ts';
import type { TApp, TFiles } from './app.ts';
import { CARDS } from './design.ts';

/** React gets a file of its own, which the size of the script leaves out. */
export const REACT_CHUNK = 'react';

const NAMES = times(CARDS, (n) => `Card${n}`);

export const shellOf = ({ config, stylesheet }: TApp): TFiles => ({
  'package.json': JSON.stringify({ name: 'app', private: true, type: 'module' }),
  'tsconfig.json': JSON.stringify({ compilerOptions: { jsx: 'react-jsx', moduleResolution: 'bundler' } }),
  'index.html': '<!doctype html><body><div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  'vite.config.js': `import react from '@vitejs/plugin-react';
${config?.imports ?? ''}

const groups = [{ name: '${REACT_CHUNK}', test: /node_modules.(react|react-dom|scheduler)[\\\\/]/ }];

export default {
  plugins: [${config ? `${config.plugin}, ` : ''}react()],
  cacheDir: 'node_modules/.vite',
  build: { modulePreload: false, reportCompressedSize: false, rolldownOptions: { output: { codeSplitting: { groups } } } },
};`,
  'src/props.ts': "export interface TProps { size: 's' | 'm' | 'l'; tone: 'info' | 'warn' }",
  'src/main.tsx': `import { createRoot } from 'react-dom/client';
${stylesheet ? `import '${stylesheet}';` : ''}
${NAMES.map((name) => `import { ${name} } from './${name}';`).join('\n')}

const cards = [${NAMES.join(', ')}];
const variants = ${JSON.stringify(VARIANTS)} as const;

createRoot(document.getElementById('root')!).render(
  cards.map((Card, n) => <section key={n}>{variants.map((props, at) => <Card key={at} {...props} />)}</section>),
);`,
});
