import { reactive } from 'vue';
import type { TSize } from '../../../app/sheets.ts';

/** Each child gives its root the size, and the parent mutes it. */
export const state = reactive({ size: 's' as TSize, isMuted: true });
