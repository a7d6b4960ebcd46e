import { StyleProvider, useStyles } from '@effcss/react';
import { makeStyles } from '@effcss/react/mui';
import styled from '@effcss/react/styled';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { Chip } from 'cjs-kit';
import { Badge } from 'esm-kit';
import { Badge as NestedBadge } from 'nested-kit';
import { card } from './card.css.ts';

const theme = createTheme({ spacing: 7 });
const useMui = makeStyles()(({ spacing }) => ({ root: { top: spacing(1) } }));
const Styled = styled.p({ top: 8 });

function Content() {
  return (
    <main>
      <Badge id="esm" />
      <Chip id="cjs" />
      <NestedBadge id="nested" />
      <p id="own" className={useStyles(card)('card')} />
      <p id="mui" className={useMui().classes.root} />
      <Styled id="styled" />
      <p id="prop" css={{ top: 9 }} />
    </main>
  );
}

export function App({ provider }) {
  return (
    <StyleProvider provider={provider}>
      <ThemeProvider theme={theme}>
        <Content />
      </ThemeProvider>
    </StyleProvider>
  );
}
