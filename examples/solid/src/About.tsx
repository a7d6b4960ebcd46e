import { useAttrs, useRecipe, useStyles } from '@effcss/solid';
import { useLocation } from '@solidjs/router';
import type { JSX } from '@solidjs/web';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';
import { createMemo } from 'solid-js';

export function About(): JSX.Element {
  const location = useLocation();
  const hue = createMemo(() => toHue(new URLSearchParams(location.search).get('hue')));
  const attrs = useAttrs(notice);
  const s = createMemo(() => useStyles(createBadge(hue())));
  const pillOf = useRecipe(pill);
  return (
    <>
      <h1>About</h1>
      <span id="info" class={pillOf({ tone: 'info', strong: true })}>
        Example
      </span>
      <p {...attrs('notice.tone:info')}>
        Your hue is{' '}
        <span id="badge" class={s()('badge')}>
          {hue()}
        </span>
      </p>
    </>
  );
}
