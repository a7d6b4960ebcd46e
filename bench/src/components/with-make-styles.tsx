import type { createMakeStyles } from 'tss-react';
import { cardStyles } from '../card.ts';
import type { TDefine } from './component.ts';

const theme = {};

export function withMakeStyles(create: unknown): TDefine {
  const { makeStyles } = (create as typeof createMakeStyles)({ useTheme: () => theme });
  return (n) => {
    const { base, size, tone } = cardStyles(n);
    const useStyles = makeStyles()({ base, ...size, ...tone });
    return ({ $size, $tone, children }) => {
      const { classes, cx } = useStyles();
      return <div className={cx(classes.base, classes[$size], classes[$tone])}>{children}</div>;
    };
  };
}
