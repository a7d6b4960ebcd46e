import effcss from '@effcss/unplugin/rspack';
import { hasMaps, options } from './setup.js';

const jsc = { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } };

export default ({ server }) => ({
  entry: server ? './src/server.tsx' : './src/main.tsx',
  ...(server && { target: 'node', output: { path: `${import.meta.dirname}/server`, filename: 'server.cjs' } }),
  devtool: hasMaps && 'source-map',
  resolve: { extensions: ['.tsx', '.ts', '.js'], tsConfig: `${import.meta.dirname}/tsconfig.json` },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'builtin:swc-loader', options: { jsc } },
      { test: /\.css$/, type: 'css/auto' },
    ],
  },
  plugins: [options && effcss(options)],
  performance: false,
  devServer: { static: { watch: false } },
});
