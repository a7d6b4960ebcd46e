import type { ReactElement } from 'react';

/** Answers one request. Each file beside this one collects the CSS as its library's docs say. */
export type TServe = (app: ReactElement) => { head: string; body: string };
