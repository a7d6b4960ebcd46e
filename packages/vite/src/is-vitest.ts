import type { ResolvedConfig } from 'vite';

/** Tests read rules from the page, and Vitest drops CSS files. A test may itself run Vite, so the process cannot tell. */
export const isVitest = ({ plugins }: Pick<ResolvedConfig, 'plugins'>): boolean =>
  plugins.some(({ name }) => /^vitest(:|$)/.test(name));
