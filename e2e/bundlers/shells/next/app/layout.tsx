import '~/page.css';
import type { ReactNode } from 'react';
import { NextStyleProvider } from '~/providers';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <NextStyleProvider>{children}</NextStyleProvider>
      </body>
    </html>
  );
}
