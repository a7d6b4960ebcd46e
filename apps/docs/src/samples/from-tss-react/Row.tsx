import { tss } from '@effcss/react/tss';

const useStyles = tss
  .withName('Row')
  .withParams<{ gap: number }>()
  .withNestedSelectors<'icon'>()
  .create(({ gap, classes }) => ({
    root: {
      display: 'flex',
      gap,
      [`&:hover .${classes.icon}`]: { opacity: 1 },
    },
    icon: { opacity: 0.5 },
  }));

export function Row({ className }: { className?: string }) {
  const { classes, cx } = useStyles({ gap: 8 });
  return (
    <p className={cx(classes.root, className)}>
      <span className={classes.icon}>★</span>Starred
    </p>
  );
}
