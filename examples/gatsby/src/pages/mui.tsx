/** @jsxImportSource @effcss/react */
import { keyframes } from '@effcss/react';
import styled from '@effcss/react/styled';
import type { ReactNode } from 'react';
import { Filters } from '../components/filters';

const appear = keyframes({ from: { outlineColor: 'teal' } });
const Panel = styled.section({ padding: 24, border: '1px solid', borderRadius: 6 });
const Steps = styled.ol({ animation: `${appear} 1s paused`, '& > :first-child': { fontWeight: 700 } });

export const Head = (): ReactNode => <title>With MUI</title>;

export default function Mui(): ReactNode {
  return (
    <>
      <h1 css={{ letterSpacing: 2 }}>With MUI</h1>
      <Panel id="panel">
        <Steps>
          <li css={{ marginBottom: 4 }}>Change the imports</li>
          <li>Keep the styles</li>
        </Steps>
        <Filters />
      </Panel>
    </>
  );
}
