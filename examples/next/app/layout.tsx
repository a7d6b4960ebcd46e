import { NextStyleProvider } from '@effcss/react/next';
import { brandColor, toHue } from 'example-styles/badge';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Shell } from '../components/shell';

export const metadata = { title: 'EffCSS with Next' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const request = await headers();
  const color = brandColor(toHue(request.get('x-hue')));
  return (
    // The saved scheme is set on <html> before React starts.
    <html lang="en" suppressHydrationWarning>
      <body>
        {/* #region styles */}
        <NextStyleProvider persist attrs={{ color }}>
          <Shell base="">{children}</Shell>
        </NextStyleProvider>
        {/* #endregion */}
      </body>
    </html>
  );
}
