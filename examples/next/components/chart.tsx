import { useRecipe, useStyles } from '@effcss/react';
import { chart } from 'example-styles/chart';
import { pill } from 'example-styles/pill';
import { useState, type ReactNode } from 'react';

export default function Chart(): ReactNode {
  const s = useStyles(chart);
  const pillOf = useRecipe(pill);
  const [open, setOpen] = useState(false);
  return (
    <button
      id="chart"
      className={s({ chart: { open } })}
      aria-label="Enlarge the chart"
      aria-pressed={open}
      onClick={() => setOpen(!open)}
    >
      {([1, 2, 3] as const).map((level) => (
        <span key={level} className={s(`chart.bar.level:${level}`)} />
      ))}
      <span id="done" className={pillOf({ tone: 'done', strong: true })}>
        1 done
      </span>
    </button>
  );
}
