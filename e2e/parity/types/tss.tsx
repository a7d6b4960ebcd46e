import { createMakeAndWithStyles, createTss, tss, useStyles } from '@effcss/react/tss';

type TEqual<A, B> = [A, B] extends [B, A] ? true : false;

const useTheme = () => ({ gap: 1 });
const { makeStyles, withStyles } = createMakeAndWithStyles({ useTheme });

export function useMade() {
  const usePlain = makeStyles()({ root: { top: 0 }, title: {} });
  const useFull = makeStyles<{ by: number }, 'icon'>({ name: { useMade } })((theme, { by }, classes) => ({
    root: { gap: theme.gap * by, position: 'absolute', [`& .${classes.icon}`]: { top: 0 } },
    icon: {},
  }));
  const { classes, theme, css, cx } = usePlain();
  true satisfies TEqual<keyof typeof classes, 'root' | 'title'>;
  cx(useFull({ by: theme.gap }, { props: {} }).classes.icon, css({ top: 0 }), { on: true }) satisfies string;
  // @ts-expect-error -- not a rule
  cx(classes.other);
  // @ts-expect-error -- params are required
  useFull();
  // @ts-expect-error -- not the params' type
  useFull({ by: 'far' });
  // @ts-expect-error -- not a value of the property
  makeStyles()({ root: { position: 'nowhere' } });
  // @ts-expect-error -- not declared as a reference
  makeStyles()((_theme, _params, refs) => ({ root: { content: refs.icon } }));
}

export function useBuilt() {
  const { tss: themed } = createTss({ useContext: () => ({ theme: useTheme() }) });
  const useFull = themed
    .withName('Card')
    .withParams<{ by: number }>()
    .withNestedSelectors<'icon'>()
    .create(({ theme, by, classes }) => ({ root: { gap: theme.gap * by, [`.${classes.icon}`]: {} }, icon: {} }));
  const { classes, theme } = useFull({ by: 1, classesOverrides: { root: 'x' } });
  true satisfies TEqual<keyof typeof classes, 'root' | 'icon'>;
  theme.gap satisfies number;
  tss.create({ root: {} })().classes.root satisfies string;
  // @ts-expect-error -- params are required
  useFull();
  // @ts-expect-error -- it has no rules
  String(useStyles().classes);
  // @ts-expect-error -- each step is taken once
  tss.withName('a').withName('b');
}

export function wrapped() {
  const Card = (props: { size: number; classes?: Partial<Record<'root' | 'title', string>> }) => (
    <p className={withStyles.getClasses(props).title} />
  );
  const Wide = withStyles(Card, (theme, { size }, classes) => ({
    title: { gap: theme.gap * size, position: 'absolute', [`.${classes.root} &`]: {} },
    '@media print': { root: { top: 0 } },
  }));
  const Link = withStyles('a', (_, { href }) => ({ root: { content: href } }));
  // @ts-expect-error -- not one of its classes
  withStyles(Card, { other: {} });
  return [
    <Wide size={1} />,
    <Link href="#" />,
    // @ts-expect-error -- size is required
    <Wide />,
  ];
}
