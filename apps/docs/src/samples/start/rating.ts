import type { TStyleSheetMaker } from '@effcss/core';

export type Rating = {
  rating: {
    star: { lit: boolean };
  };
};

export const rating: TStyleSheetMaker<Rating> = ({
  select,
  theme,
  palette,
}) => ({
  [select('rating')]: { display: 'flex', gap: theme.space(0.5) },
  [select('rating.star')]: {
    width: 48,
    height: 48,
    border: 0,
    borderRadius: theme.radius(1),
    fontSize: 24,
    background: palette.l,
    color: palette.fg.gray.xs,
    cursor: 'pointer',
  },
  [select('rating.star.lit:')]: {
    background: palette.fg.rich.xs,
    color: palette.xl,
  },
});
