import effcss from '@effcss/unplugin/webpack';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import { hasMaps, options } from './setup.js';

const jsc = { target: 'es2022', transform: { react: { runtime: 'automatic' } } };

export default ({ server }) => ({
  entry: server ? './src/server.tsx' : './src/main.tsx',
  ...(server && { target: 'node', output: { path: `${import.meta.dirname}/server`, filename: 'server.cjs' } }),
  // With the default minifier of webpack 5.114, React renders nothing, with or without our plugin.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, parallel: false })] },
  devtool: hasMaps && 'source-map',
  resolve: { extensions: ['.tsx', '.ts', '.js'], alias: { '~': `${import.meta.dirname}/src` } },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'swc-loader', options: { jsc } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
    ],
  },
  plugins: [new MiniCssExtractPlugin(), options && effcss(options)],
  performance: false,
  devServer: { static: { watch: false } },
});
