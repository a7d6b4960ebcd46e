import { join } from 'node:path';

export const SUITE = join(import.meta.dirname, '..');
export const REPOSITORY = join(SUITE, '../..');
/** The projects of the last run stay here, to be looked at. */
export const TEMP = join(SUITE, '.temp');
