// The lite build, which does not merge Tailwind's classes.
import { tv } from 'tailwind-variants/lite';
import { withJoiner } from './with-joiner.ts';

export default withJoiner(({ base, variants }) => tv({ base, variants }));
