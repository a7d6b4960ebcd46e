import { useAttrs, useStyles } from '@effcss/react';
import { createBadge } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import type { ReactNode } from 'react';

const badge = createBadge(200);

export const Head = (): ReactNode => <title>About</title>;

export default function About(): ReactNode {
  const attrs = useAttrs(notice);
  const s = useStyles(badge);
  return (
    <>
      <h1>About</h1>
      <p {...attrs('notice.tone:info')}>
        This site is{' '}
        <span id="badge" className={s('badge')}>
          static
        </span>
      </p>
    </>
  );
}
