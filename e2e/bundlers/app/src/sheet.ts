import type { FC } from 'react';

/** Only a Server Component has to deliver what it uses at run time. */
export const Sheet: FC<{ of: unknown }> = () => null;
