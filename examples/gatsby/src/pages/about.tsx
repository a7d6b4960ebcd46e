import { useAttrs, useRecipe, useStyles } from '@effcss/react';
import { createBadge } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';
import type { ReactNode } from 'react';

const badge = createBadge(200);

export const Head = (): ReactNode => <title>About</title>;

export default function About(): ReactNode {
  const attrs = useAttrs(notice);
  const s = useStyles(badge);
  const pillOf = useRecipe(pill);
  return (
    <>
      <h1>About</h1>
      <span id="info" className={pillOf({ tone: 'info', strong: true })}>
        Example
      </span>
      <p {...attrs('notice.tone:info')}>
        This site is{' '}
        <span id="badge" className={s('badge')}>
          static
        </span>
      </p>
    </>
  );
}
