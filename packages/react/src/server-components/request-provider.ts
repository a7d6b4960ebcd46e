import { createProvider, useStyleProvider, type IStyleProvider } from '@effcss/core';
import { cache } from 'react';

/**
 * The provider that resolves names for one request's Server Components. Its CSS is never sent: `<Sheet>` hands sheets
 * to the tree's provider instead. There is no context to read, so the settings of names come from the process.
 */
export const requestProvider: () => IStyleProvider = /* @__PURE__ */ cache(() => {
  const { pre, min, mode } = useStyleProvider({ global: true });
  return createProvider({ attrs: { pre, min, mode } });
});
