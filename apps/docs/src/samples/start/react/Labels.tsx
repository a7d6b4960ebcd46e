import { chip } from '../chip.ts';

export const Labels = () => (
  <>
    <span className={chip()}>Draft</span>
    <span className={chip({ tone: 'urgent' })}>Overdue</span>
  </>
);
