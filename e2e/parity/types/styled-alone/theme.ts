import styled from '@effcss/react/styled';

declare module '@effcss/react' {
  interface Theme {
    accent: string;
  }
}

export const Link = styled.a(({ theme }) => ({ color: theme.accent }));
