import * as Eff from '@effcss/react';
import { onRenderBody, wrapRootElement } from '@effcss/react/gatsby';
import { jsxDEV } from '@effcss/react/jsx-dev-runtime';
import * as Mui from '@effcss/react/mui';
import { NextStyleProvider, withEffCSS } from '@effcss/react/next';
import styled, { type StyledOptions } from '@effcss/react/styled';
import * as Tss from '@effcss/react/tss';
import type {} from '@effcss/react/types/css-prop';
import type { ReactNode } from 'react';
import { card, provider, type Card } from './core.ts';

const spin: Eff.Keyframes = Eff.keyframes({ to: { rotate: '1turn' } });
const base: Eff.SerializedStyles = Eff.css({ animation: `${spin} 1s` });
const themed: Eff.Interpolation<Eff.Theme> = () => base;
const cache: Eff.EmotionCache = Eff.createCache({ key: 'app' });
const options: StyledOptions = { label: 'Button', shouldForwardProp: (name) => name !== 'gap' };
const Button = styled('button', options)<{ gap: number }>(base, ({ gap }) => ({ gap }));
const Row = styled.div`
  ${Button} {
    top: 0;
  }
`;
const Themed = Eff.withTheme(({ theme }: { theme: Eff.Theme }) => JSON.stringify(theme));

const useTheme = (): { gap: number } => ({ gap: 1 });
const useMade = Tss.createMakeStyles({ useTheme }).makeStyles<{ top: number }>({ name: 'Made' })((theme, { top }) => ({
  root: { gap: theme.gap, top },
}));
const usePlain = Tss.tss.withParams<{ top: number }>().create(({ top }) => ({ root: { top } }));
const useOwn = Tss.createTss({ useContext: useTheme }).tss.create(({ gap }) => ({ root: { gap } }));
const useMui = Mui.makeStyles()((theme) => ({ root: { gap: theme.spacing(1) } }));
const useMuiTss = Mui.tss.create(({ theme }) => ({ root: { color: theme.palette.primary.main } }));
const Link = Tss.createWithStyles({ useTheme }).withStyles('a', ({ gap }) => ({ root: { gap } }));
const Note = Tss.createMakeAndWithStyles({ useTheme }).withStyles('p', { root: { top: 0 } });
const MuiLink = Mui.withStyles('a', (theme) => ({ root: { gap: theme.spacing(1) } }));

export function App(): ReactNode {
  const classes: Eff.TClassResolver<Card> = Eff.useStyles(card);
  const attrs: Eff.TAttrsResolver<Card> = Eff.useAttrs(card);
  const { theme, setTheme, setScheme } = Eff.useAppearance();
  const { css, cx }: { css: Tss.Css; cx: Tss.Cx } = Tss.useStyles();
  const made = [useMade({ top: 1 }), usePlain({ top: 1 }), useOwn(), useMui(), useMuiTss()];
  return (
    <Eff.StyleProvider provider={Eff.useProvider() ?? provider}>
      <Eff.CacheProvider value={cache}>
        <Eff.ThemeProvider theme={Eff.useTheme()}>
          <Eff.Global styles={themed} />
          <Eff.ClassNames>{(content) => <p className={content.css({ top: 0 })} />}</Eff.ClassNames>
          <Tss.GlobalStyles styles={{ body: { margin: 0 } }} />
          <Row {...attrs('card')} className={cx(css({ top: 0 }), ...made.map((each) => each.classes.root))}>
            <Button gap={1} className={classes('card.tone:warn')} onClick={() => setTheme(theme)} />
            <p css={themed} className={Eff.useCss().css({ top: 0 })} onClick={() => setScheme('dark')} />
            {Eff.jsx('p', { css: base })}
            {Eff.createElement('p', { css: base })}
            <Themed />
            <Link href="/" />
            <MuiLink href="/" />
            <Note />
          </Row>
        </Eff.ThemeProvider>
      </Eff.CacheProvider>
    </Eff.StyleProvider>
  );
}

export const layout = (
  <NextStyleProvider>
    <App />
  </NextStyleProvider>
);
export const calledByFrameworks: ((...args: never[]) => unknown)[] = [
  onRenderBody,
  wrapRootElement,
  withEffCSS,
  jsxDEV,
];
