import { useAttrs } from '@effcss/react';
import type { ReactNode } from 'react';
import { rating } from '../rating.ts';

export function Star({
  lit,
  className,
}: {
  lit: boolean;
  className?: string;
}): ReactNode {
  const attrs = useAttrs(rating);
  return (
    <button
      className={className}
      {...attrs('rating.star', lit && 'rating.star.lit:')}
    >
      ★
    </button>
  );
}
