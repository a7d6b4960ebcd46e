import { useAttrs, useRecipe, useStyles } from '@effcss/react';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';
import type { GetServerSideProps } from 'next';
import { useMemo, type ReactNode } from 'react';

export const getServerSideProps: GetServerSideProps = async ({ query }) => ({ props: { hue: toHue(query.hue) } });

export default function About({ hue }: { hue: number }): ReactNode {
  const attrs = useAttrs(notice);
  const s = useStyles(useMemo(() => createBadge(hue), [hue]));
  const pillOf = useRecipe(pill);
  return (
    <>
      <h1>About</h1>
      <span id="info" className={pillOf({ tone: 'info', strong: true })}>
        Example
      </span>
      <p {...attrs('notice.tone:info')}>
        Your hue is{' '}
        <span id="badge" className={s('badge')}>
          {hue}
        </span>
      </p>
    </>
  );
}
