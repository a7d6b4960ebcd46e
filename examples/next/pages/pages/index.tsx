import type { GetServerSideProps } from 'next';
import type { ReactNode } from 'react';
import { LazyChart } from '../../components/lazy-chart';
import { Tasks } from '../../components/tasks';

// A nonce needs a render for each request.
export const getServerSideProps: GetServerSideProps = async () => ({ props: {} });

export default function Home(): ReactNode {
  return (
    <>
      <Tasks />
      <LazyChart />
    </>
  );
}
