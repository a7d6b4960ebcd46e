// What differs for each visitor, chosen here by `?hue=`.
import { defineSheet, type TStyleSheetMaker } from '@effcss/core';

export type TBadge = { badge: Record<string, never> };

/** The hue in a query, or the default one. */
export const toHue = (query: unknown): number => Number(query) || 200;

/** The theme's colour for a hue. */
export const brandColor = (hue: number): string => `hsl(${hue} 60% 45%)`;

/** A factory: each hue makes a sheet of its own. */
export const createBadge = (hue: number): TStyleSheetMaker<TBadge> =>
  defineSheet<TBadge>(
    ({ select }) => ({
      [select('badge')]: { padding: '2px 8px', borderRadius: 12, background: `hsl(${hue} 80% 85%)`, color: 'black' },
    }),
    { name: 'badge' },
  );
