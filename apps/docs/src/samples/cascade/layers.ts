import { createProvider, defineSheet } from '@effcss/core';

// #region layers
export const provider = createProvider({
  layers: ['components', 'utilities'],
});

export const spacing = defineSheet<{ p: 0 }>(
  ({ select }) => ({ [select('p:0')]: { padding: 0 } }),
  {
    layer: 'utilities',
  },
);

export const panel = defineSheet<{ panel: Record<string, never> }>(
  ({ select }) => ({ [select('panel')]: { padding: 16 } }),
  { layer: 'components' },
);

// No padding, although `panel` is used last.
export const classes = [
  provider.cx(spacing, 'p:0'),
  provider.cx(panel, 'panel'),
].join(' ');
// #endregion
