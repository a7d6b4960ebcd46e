import { defineSheet, type TStyleSheetMaker } from '@effcss/core';
// #region ready
import resetText from './reset.css?raw';

export const reset = defineSheet(() => resetText, { layer: 'reset' });

export const badge: TStyleSheetMaker<{ badge: Record<string, never> }> = ({
  select,
}) => `
  ${select('badge')} { padding: 2px 6px; border-radius: 1em }
`;
// #endregion
