import { useStyles } from '@effcss/react';
import { Sheet } from '@effcss/react/next';
import { notice } from 'example-styles/notice';
import type { ReactNode } from 'react';

/** A Server Component: `useStyles` gives the names, and `<Sheet>` delivers the CSS. */
export function Note({ children }: { children: ReactNode }): ReactNode {
  const s = useStyles(notice);
  return (
    <p className={s('notice.tone:quiet')}>
      <Sheet of={notice} />
      {children}
    </p>
  );
}
