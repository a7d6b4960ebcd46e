import { resolve } from 'node:path';

export const createPages = ({ actions }) => {
  actions.createSlice({ id: 'footer', component: resolve('src/components/footer.tsx') });
};
