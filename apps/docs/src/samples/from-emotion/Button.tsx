/** @jsxImportSource @effcss/react */
import { keyframes } from '@effcss/react';
import styled from '@effcss/react/styled';

const pulse = keyframes({ to: { opacity: 0.5 } });

const Icon = styled('span', { label: 'Icon' })({ marginInlineEnd: 4 });

const Button = styled.button<{ $busy: boolean }>`
  animation: ${({ $busy }) => ($busy ? pulse : 'none')} 1s infinite
    alternate;

  &:hover ${Icon} {
    color: teal;
  }
`;

export const Save = ({ busy }: { busy: boolean }) => (
  <Button $busy={busy} css={{ padding: 8 }}>
    <Icon>✓</Icon>Save
  </Button>
);
