import { createMakeStyles } from 'tss-react';
import { withMakeStyles } from './with-make-styles.tsx';

export default withMakeStyles(createMakeStyles);
