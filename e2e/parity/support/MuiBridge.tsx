import { ThemeProvider } from '@effcss/react';
import { useTheme } from '@mui/material/styles';
import type { ReactNode } from 'react';

export const MuiBridge = ({ children }: { children: ReactNode }) => (
  <ThemeProvider theme={useTheme()}>{children}</ThemeProvider>
);
