import { useAttrs, useStyles } from '@effcss/react';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import type { GetServerSideProps } from 'next';
import { useMemo, type ReactNode } from 'react';

export const getServerSideProps: GetServerSideProps = async ({ query }) => ({ props: { hue: toHue(query.hue) } });

export default function About({ hue }: { hue: number }): ReactNode {
  const attrs = useAttrs(notice);
  const s = useStyles(useMemo(() => createBadge(hue), [hue]));
  return (
    <>
      <h1>About</h1>
      <p {...attrs('notice.tone:info')}>
        Your hue is{' '}
        <span id="badge" className={s('badge')}>
          {hue}
        </span>
      </p>
    </>
  );
}
