import { Button, Chip, createTheme, keyframes, styled, ThemeProvider } from '@mui/material';
import { createElement as h } from 'react';

const theme = createTheme({
  spacing: 5,
  components: { Note: { styleOverrides: { root: ({ theme, level }) => ({ left: theme.spacing(level) }) } } },
});

/** One page, for `tss-react/mui` or our `/mui`. With `late`, MUI variants mount that it has not seen yet. */
export function createMuiPage({ makeStyles, withStyles, tss }) {
  const useStyles = makeStyles()((theme) => ({
    label: { paddingLeft: theme.spacing(7), color: 'rgb(1, 2, 3)' },
    button: { padding: 1, color: 'rgb(4, 5, 6)', animation: `${keyframes({ to: { top: 1 } })} 9s paused` },
    wide: { '@media all': { marginTop: 9 } },
    narrow: { marginTop: 2 },
  }));
  const useNamed = makeStyles({ name: 'Note' })({ root: { top: 1, left: 1 } });
  const useBuilt = tss.withName('Note').create(({ theme }) => ({ root: { top: theme.spacing(1), left: 1 } }));
  const Tight = withStyles(Chip, { root: { height: 11 }, label: { paddingRight: 1 } });
  const Own = (props) => {
    const { classes, cx } = useNamed(undefined, { props });
    return h('p', { className: cx(classes.root, props.className) });
  };
  const Restyled = styled(Own)({ top: 8 });

  const Content = ({ late }) => {
    const { classes, cx } = useStyles();
    const built = useBuilt({ muiStyleOverridesParams: { props: { level: 3 } } });
    return h(
      'main',
      null,
      h(Chip, { id: 'chip', label: 'a', classes: { label: classes.label } }),
      h(Button, { id: 'button', className: classes.button }, 'b'),
      h(Button, { id: 'sx', className: classes.button, sx: { color: 'rgb(7, 8, 9)', margin: '3px' } }, 'c'),
      h(Button, { className: cx(classes.wide, classes.narrow), sx: { marginTop: '4px' } }, 'd'),
      h(Tight, { label: 'e' }),
      h(Restyled, { level: 2 }),
      h('p', { className: built.classes.root }),
      late &&
        h(Chip, { id: 'late', label: 'f', size: 'small', variant: 'outlined', classes: { label: classes.label } }),
      late && h(Button, { variant: 'contained', size: 'large', classes: { root: classes.button } }, 'g'),
    );
  };
  return ({ late }) => h(ThemeProvider, { theme }, h(Content, { late }));
}
