import { createMakeStyles } from '@effcss/react/tss';
import { withMakeStyles } from './with-make-styles.tsx';

export default withMakeStyles(createMakeStyles);
