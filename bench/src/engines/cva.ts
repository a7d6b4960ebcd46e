import { cva } from 'class-variance-authority';
import { withJoiner } from './with-joiner.ts';

export default withJoiner(({ base, variants }) => cva(base, { variants }));
