/** @jsxImportSource @solidjs/web */
import { chip } from '../chip.ts';

export const Labels = () => (
  <>
    <span class={chip()}>Draft</span>
    <span class={chip({ tone: 'urgent' })}>Overdue</span>
  </>
);
