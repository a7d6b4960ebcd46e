import {
  createMakeStyles,
  createTss,
  makeStyles,
  tss,
  useMuiThemeStyleOverridesPlugin,
  withStyles,
} from '@effcss/react/mui';
import createCache from '@emotion/cache';
import Chip from '@mui/material/Chip';
import { useTheme, type Theme } from '@mui/material/styles';

export const useMade = makeStyles()((theme) => ({
  root: { fontSize: theme.typography.h1.fontSize, [theme.breakpoints.up('md')]: { gap: theme.spacing(1) } },
}));
export const useBuilt = () =>
  tss.withName('A').create(({ theme }) => ({ root: { color: theme.palette.primary.main } }))({
    muiStyleOverridesParams: { props: {} },
  });
export const onEmotion = createMakeStyles({ useTheme, cache: createCache({ key: 'a' }) });
export const custom = createTss({
  useContext: () => ({ theme: useTheme<Theme>() }),
  usePlugin: useMuiThemeStyleOverridesPlugin,
});
// @ts-expect-error -- not in MUI's theme
makeStyles()((theme) => ({ root: { color: theme.accent } }));

const Tight = withStyles(Chip, (theme) => ({ label: { padding: theme.spacing(1) } }));
export const chip = <Tight label="a" size="small" />;
// @ts-expect-error -- not one of a chip's classes
withStyles(Chip, { other: {} });
