import { defineSheet, type TStyleSheetMaker } from '@effcss/core';
import { useStyles } from '@effcss/react';
import { useMemo, type ReactNode } from 'react';

type TBadge = { badge: Record<string, never> };

/** Each hue makes a sheet of its own, at run time. */
const createBadge = (hue: number): TStyleSheetMaker<TBadge> =>
  defineSheet<TBadge>(({ select }) => ({ [select('badge')]: { padding: 4, background: `hsl(${hue} 80% 85%)` } }), {
    name: 'badge',
  });

export function Badge({ hue }: { hue: number }): ReactNode {
  const s = useStyles(useMemo(() => createBadge(hue), [hue]));
  return (
    <span id="badge" className={s('badge')}>
      {hue}
    </span>
  );
}
