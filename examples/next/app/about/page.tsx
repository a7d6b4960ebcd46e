import { useAttrs, useStyles } from '@effcss/react';
import { Sheet } from '@effcss/react/next';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { use, type ReactNode } from 'react';

export default function About({ searchParams }: { searchParams: Promise<{ hue?: string }> }): ReactNode {
  const hue = toHue(use(searchParams).hue);
  const badge = createBadge(hue);
  const attrs = useAttrs(notice);
  const s = useStyles(badge);
  return (
    <>
      <Sheet of={notice} />
      <Sheet of={badge} />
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
