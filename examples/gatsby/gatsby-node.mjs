import { resolve } from 'node:path';
import effcss from '@effcss/unplugin/webpack';

export const onCreateWebpackConfig = ({ actions }) => {
  // `EXTRACT=1` moves recipes and the sheets of `*.css.ts` files to CSS files. No component changes.
  if (process.env.EXTRACT === '1') actions.setWebpackConfig({ plugins: [effcss()] });
};

export const createPages = ({ actions }) => {
  actions.createSlice({ id: 'footer', component: resolve('src/components/footer.tsx') });
};
