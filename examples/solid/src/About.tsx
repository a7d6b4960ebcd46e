import { useAttrs, useStyles } from '@effcss/solid';
import { useLocation } from '@solidjs/router';
import type { JSX } from '@solidjs/web';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { createMemo } from 'solid-js';

export function About(): JSX.Element {
  const location = useLocation();
  const hue = createMemo(() => toHue(new URLSearchParams(location.search).get('hue')));
  const attrs = useAttrs(notice);
  const s = createMemo(() => useStyles(createBadge(hue())));
  return (
    <>
      <h1>About</h1>
      <p {...attrs('notice.tone:info')}>
        Your hue is{' '}
        <span id="badge" class={s()('badge')}>
          {hue()}
        </span>
      </p>
    </>
  );
}
