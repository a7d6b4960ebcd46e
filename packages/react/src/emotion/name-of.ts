import type { ElementType } from 'react';

/** What to call a tag or component in React's tools and in messages. */
export const nameOf = (type: ElementType): string =>
  typeof type === 'string' ? type : type.displayName || type.name || 'Component';
