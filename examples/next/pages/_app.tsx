import type { AppProps } from 'next/app';
import type { ReactNode } from 'react';
import { Shell } from '../components/shell';

export default function App({ Component, pageProps }: AppProps): ReactNode {
  return (
    <Shell base="/pages">
      <Component {...pageProps} />
    </Shell>
  );
}
