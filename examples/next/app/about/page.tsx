import { useAttrs, useRecipe, useStyles } from '@effcss/react';
import { Sheet } from '@effcss/react/next';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';
import { use, type ReactNode } from 'react';

export default function About({ searchParams }: { searchParams: Promise<{ hue?: string }> }): ReactNode {
  const hue = toHue(use(searchParams).hue);
  const badge = createBadge(hue);
  const attrs = useAttrs(notice);
  const s = useStyles(badge);
  const pillOf = useRecipe(pill);
  return (
    <>
      <Sheet of={notice} />
      <Sheet of={badge} />
      <Sheet of={pill} />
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
