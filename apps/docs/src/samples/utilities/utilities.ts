import type { TStyleSheetMaker } from '@effcss/core';

export const loops: TStyleSheetMaker = ({
  select,
  each,
  range,
  units,
}) => ({
  // #region loops
  ...each({ s: 0.5, l: 2 }, (name, size) => ({
    [select(`gap:${name}`)]: { gap: units.rem(size) },
  })),
  ...range(2, (n) => ({
    [select(`span:${n}`)]: { gridColumn: `span ${n}` },
  })),
  // #endregion
});

export const states: TStyleSheetMaker = ({ select, pseudo }) => ({
  // #region pseudo
  [select('field')]: {
    [pseudo.focusVisible()]: { outlineOffset: 2 },
    ...pseudo.uinv({ borderColor: 'crimson' }),
    ...pseudo.has('img', { padding: 0 }),
  },
  // #endregion
});

export const queries: TStyleSheetMaker = ({ select, at }) => {
  // #region queries
  const { $width, $inline, $logic } = at;
  const box = at.container.named.isize;
  const wide = $logic.or($width.up(48), 'orientation: landscape');

  return {
    [select('list')]: {
      ...box,
      ...at.media.where(wide)({ columns: 2 }),
    },
    ...box.where($inline.down(20))({
      [select('list.icon')]: { display: 'none' },
    }),
  };
  // #endregion
};

export const definitions: TStyleSheetMaker = ({ select, at, theme }) => {
  // #region definitions
  const turn = at.property({ syn: '"<angle>"', ini: '0deg' });
  const spin = at.keyframes({ to: turn('360deg') });

  return {
    ...turn,
    ...spin,
    [select('spinner')]: {
      rotate: turn,
      ...spin({ dur: theme.time(5), ic: 'infinite' }),
    },
  };
  // #endregion
};

export const colours: TStyleSheetMaker = ({
  select,
  color,
  theme,
  coef,
}) => ({
  // #region values
  [select('button')]: {
    padding: theme.space(coef.l),
    background: color.lighten(theme.color),
    borderColor: color.oklch({ a: 0.5 }),
  },
  // #endregion
});
