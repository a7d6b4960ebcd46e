import { writeReference } from '../src/reference/write-reference.ts';

writeReference(new URL('..', import.meta.url));
