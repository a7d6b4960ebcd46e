import { useStyles } from '@effcss/react';
import styled from '@effcss/react/styled';
import { tss } from '@effcss/react/tss';
import { useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { card } from './card';

const Main = styled.main({ display: 'grid' });
const useFrame = tss.create({ frame: { gap: 8 } });

function App(): ReactElement {
  const s = useStyles(card);
  const [tone, setTone] = useState<'info' | 'warn'>('info');
  return (
    <Main className={useFrame().classes.frame} css={{ margin: 8 }}>
      <button className={s({ card: { tone } })} onClick={() => setTone('warn')}>
        Warn
      </button>
    </Main>
  );
}

createRoot(document.getElementById('app')!).render(<App />);
