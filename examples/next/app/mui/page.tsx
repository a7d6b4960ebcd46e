/** @jsxImportSource @effcss/react */
import { css as toClass } from '@effcss/core/css';
import { css, keyframes } from '@effcss/react';
import styled from '@effcss/react/styled';
import type { ReactNode } from 'react';
import { Filters } from '../../components/filters';
import { Panel } from '../../components/panel';

const appear = keyframes({ from: { outlineColor: 'teal' } });
const title = toClass({ letterSpacing: 2 });

// A Server Component can extend a client's styled component.
const WidePanel = styled(Panel)({ padding: 24 });
const Steps = styled.ol`
  animation: ${appear} 1s paused;

  & > :first-child {
    font-weight: 700;
  }
`;

export default function Mui(): ReactNode {
  return (
    <>
      <h1 className={title}>With MUI</h1>
      <WidePanel id="panel" $radius={6}>
        <Steps>
          <li css={css({ marginBottom: 4 })}>Change the imports</li>
          <li>Keep the styles</li>
        </Steps>
        <Filters />
      </WidePanel>
    </>
  );
}
