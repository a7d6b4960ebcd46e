import { variable } from '../../src/index.ts';

variable({ initial: 'twin' });
