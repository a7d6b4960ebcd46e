import type { TGeneralUtils } from './general-types.ts';
import { bem, each, range, ref, select, when } from './general.ts';
import { merge } from './merge.ts';

/** What a maker receives. */
export interface TStyleSheetUtils<T = unknown> extends TGeneralUtils<T> {}

export const utils = { select, bem, ref, each, range, when, merge } as unknown as TStyleSheetUtils;
