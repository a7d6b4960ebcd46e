import { wrapRootElement as wrap } from '@effcss/react/gatsby';

export const wrapRootElement: typeof wrap = (args) => wrap(args, { persist: true });
