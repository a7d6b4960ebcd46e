import effcss from '@effcss/unplugin/webpack';

export default {
  module: { rules: [{ test: /\.css$/, type: 'css/auto' }] },
  experiments: { css: true },
  plugins: [effcss()],
};
