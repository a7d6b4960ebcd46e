import { useStyles } from '@effcss/react';
import { lazy, startTransition, Suspense, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { TScene } from '../../app/driver.ts';
import { card, wideCard } from '../../app/sheets.ts';

function Box({ sheet, children }: Pick<TScene, 'sheet'> & { children?: ReactNode }): ReactNode {
  return <p className={useStyles(sheet)('card.size:s')}>{children}</p>;
}

/** Shows `card`, and starts a transition to `wideCard` that stays suspended until the result is called. */
export function mountSuspending(container: Element): () => void {
  let resume!: () => void;
  const resumed = new Promise<void>((resolve) => (resume = resolve));
  const Late = lazy(() => resumed.then(() => ({ default: () => null })));
  const root = createRoot(container);
  flushSync(() =>
    root.render(
      <Suspense>
        <Box sheet={card} />
      </Suspense>,
    ),
  );
  startTransition(() =>
    root.render(
      <Suspense>
        <Box sheet={wideCard}>
          <Late />
        </Box>
      </Suspense>,
    ),
  );
  return resume;
}
