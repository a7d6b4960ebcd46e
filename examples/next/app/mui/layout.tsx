import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { MuiCache } from '../../components/mui-cache';

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <MuiCache nonce={(await headers()).get('x-nonce') ?? undefined}>{children}</MuiCache>;
}
