import { PRE_MARK } from '../compiler/markers.ts';
import type { TSheet } from './types.ts';

/** True when a sheet uses a theme variable. */
export const readsTheme = (sheet: TSheet): boolean => sheet.css.includes(`--${PRE_MARK}-`);
