import effcss from '@effcss/unplugin/rspack';

export default {
  module: { rules: [{ test: /\.css$/, type: 'css/auto' }] },
  plugins: [effcss()],
};
